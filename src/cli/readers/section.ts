import type { ParsedPage } from '../page/parsed-page.js';
import { isMarked, menuAround } from './menu.js';
import { leadsAway } from './step.js';

/** The section of a post, as its page states it. */
export interface Section {
  /** From `article:section`. */
  readonly name: string;
  /** The links that the page's menu marks as the visitor's place. */
  readonly marked: readonly string[];
}

export const isDated = (path: string): boolean => /(^|\/)(19|20)\d\d[/-]\d\d[/-]/.test(path);

export function readSection(page: ParsedPage): Section {
  const marked = page
    .all('a')
    .filter((link) => leadsAway(link.attribs.href) && isMarked(link))
    .slice(0, 10)
    .filter(menuAround)
    .flatMap((link) => page.attribute(link, 'href') ?? []);
  return { name: page.meta('article:section'), marked };
}
