import { decodeHTML } from 'entities/decode';

// The site's own Vite picks one, so that the browser does not get the table of entities.
export const decodeEntities = import.meta.env.SSR
  ? decodeHTML
  : (text) => new DOMParser().parseFromString(`<body>${text}`, 'text/html').body.textContent;
