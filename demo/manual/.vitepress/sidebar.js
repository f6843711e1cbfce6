import { readFileSync } from 'node:fs';

const contents = readFileSync(new URL('../../../docs/README.md', import.meta.url), 'utf8');

/** The manual's front page lists every page under its headings, and so serves as the sidebar too. */
export const sidebar = contents
  .split(/^## /m)
  .slice(1)
  .map((section) => ({
    text: section.split('\n')[0],
    items: [...section.matchAll(/^- \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text, path]) => ({
      text,
      link: `/${path}`,
    })),
  }));
