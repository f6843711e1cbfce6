import { isSameList } from '../guards.js';
import { Page, type PageInit } from './page.js';

let last: { inputs: unknown[]; page: Page } | undefined;

/** Trails and updates with the same inputs share a page, and so the links that it has parsed. */
export function sharedPage(init: PageInit): Page {
  // Kept here, these would outlive their trail.
  if (init.context || init.labels) return new Page(init);
  const { here, url, baseURI, base, routing, literal, locale } = init;
  const inputs = [here, url?.toString(), baseURI, base, routing, literal, locale];
  if (!last || !isSameList(inputs, last.inputs)) last = { inputs, page: new Page(init) };
  return last.page;
}
