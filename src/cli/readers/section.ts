import type { Element } from 'domhandler';
import { closest, hasWord, isMain, parentOf, type ParsedPage } from '../page/parsed-page.js';
import { isAroundContent, namesOf } from '../page/regions.js';
import { isMarked, menuAround } from './menu.js';
import { leadsAway, toStep, type Step } from './step.js';

/** The section of a post, as its page states it. */
export interface Section {
  /** From `article:section`. */
  readonly name: string;
  /** The links by which it names its categories. */
  readonly categories: readonly Step[];
  /** The links that the page's menu marks as the visitor's place. */
  readonly marked: readonly string[];
}

export const isDated = (path: string): boolean => /(^|\/)(19|20)\d\d[/-]\d\d[/-]/.test(path);

const MAX_CATEGORIES = 10;

/** A sidebar lists all categories, and a list of posts those of each. */
function readCategories(page: ParsedPage): Step[] {
  if (page.all('article').length > 1 || !/categor/i.test(page.source)) return [];
  const isNamed = (element: Element | undefined): boolean =>
    !!element && /categor(y|ies)(?!-list)/i.test(namesOf(element)) && !isMain(element);
  const isInPost = (link: Element): boolean => {
    const region = closest(
      link,
      (one) => isMain(one) || (one.name !== 'footer' && isAroundContent(one)),
    );
    return !!region && isMain(region);
  };
  return page
    .all('a')
    .filter(
      (link) => hasWord(link.attribs.rel, 'category') || isNamed(link) || isNamed(parentOf(link)),
    )
    .filter((link) => leadsAway(link.attribs.href) && isInPost(link))
    .slice(0, MAX_CATEGORIES)
    .map((link) => toStep(page, link));
}

export function readSection(page: ParsedPage): Section {
  const marked = page
    .all('a')
    .filter((link) => leadsAway(link.attribs.href) && isMarked(link))
    .slice(0, 10)
    .filter((link) => menuAround(link))
    .flatMap((link) => page.attribute(link, 'href') ?? []);
  return { name: page.meta('article:section'), categories: readCategories(page), marked };
}
