import { OWN_LIST_ATTRIBUTE } from '../../core/output/present.js';
import type { TrailMarkup } from '../model/markup.js';

/** Angular drops a script from a template. In the browser, the element takes this one over. */
export function writeHead(document: Document, { jsonLd, title, guessedTitle }: TrailMarkup): void {
  const text = title ?? (!document.title && guessedTitle);
  if (text) document.title = text;
  if (!jsonLd) return;
  const script =
    document.head.querySelector(`script[${OWN_LIST_ATTRIBUTE}]`) ??
    document.head.appendChild(document.createElement('script'));
  script.setAttribute('type', 'application/ld+json');
  script.setAttribute(OWN_LIST_ATTRIBUTE, '');
  script.textContent = jsonLd;
}
