import { Page, type PageInit } from '../core/address/page.js';
import { isSameList } from '../core/guards.js';

let lastInputs: unknown[] = [];
let lastPage: Page;

/** Trails and updates with the same inputs share a page, and so the links that it has parsed. */
export function sharedPage(init: PageInit): Page {
  // Kept here, a context would outlive its trail.
  if (init.context) return new Page(init);
  const inputs = Object.values(init);
  if (!isSameList(inputs, lastInputs)) lastPage = new Page(init);
  lastInputs = inputs;
  return lastPage;
}
