import { languageOf, normalizeLocale } from '../../core/messages/locale.js';
import { localeOf, type PageFacts, type SitePage } from '../page/read-page.js';
import type { Header, MenuPlace } from '../readers/menu.js';
import { Titles } from './titles.js';

/** What the pages of one language have in common, since each language has the site's words in its own. */
export class Votes {
  readonly titles: Titles;
  readonly #counts = new Map<string, number>();
  #pagesInMenus = 0;

  constructor(pages: readonly PageFacts[]) {
    this.titles = new Titles(pages);
    for (const { menus } of pages) {
      const keys = menus.flatMap(({ label, headers: [top] }) => [
        `item ${label}`,
        `top ${top?.label}`,
      ]);
      for (const key of new Set(keys)) this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
      if (menus.length) this.#pagesInMenus++;
    }
  }

  /** Where a page's menu lists it, without what only looks like a hierarchy. */
  menuPlaceOf(menus: readonly MenuPlace[]): MenuPlace | undefined {
    // A switch of language or version links every page to itself, with the same words.
    const isSwitch = ({ label }: MenuPlace): boolean =>
      (this.#counts.get(`item ${label}`) ?? 0) > Math.max(this.#pagesInMenus / 2, 2);
    return menus
      .filter((place) => !isSwitch(place))
      .map((place) => ({
        ...place,
        headers: place.headers.slice(this.#isMenuTitle(place.headers[0]) ? 1 : 0),
      }))
      .sort((a, b) => b.headers.length - a.headers.length)[0];
  }

  /** A heading above all of a menu names the menu, and is no group in it. */
  #isMenuTitle(header: Header | undefined): boolean {
    if (!header || (!header.isLoose && header.href)) return false;
    if (!header.isLoose) return MENU_TITLES.test(header.label);
    const isAboveAll = this.#counts.get(`top ${header.label}`) === this.#pagesInMenus;
    return MENU_TITLES.test(header.label) || (isAboveAll && !header.hasNeighbour);
  }
}

const MENU_TITLES =
  /^\W*((main|site|sidebar|toggle) )?(navigation|menu|index|(table of )?contents)$/i;

const languageOfPage = (page: SitePage): string => languageOf(normalizeLocale(localeOf(page)));

/** Gives the votes that count for a page. A language with a single page goes by the whole site. */
export function countVotes(pages: readonly SitePage[]): (page: SitePage) => Votes {
  const byLanguage = new Map<string, PageFacts[]>();
  for (const page of pages) {
    const language = languageOfPage(page);
    const group = byLanguage.get(language) ?? [];
    byLanguage.set(language, group);
    if (page.facts) group.push(page.facts);
  }
  const whole = new Votes([...byLanguage.values()].flat());
  const own = [...byLanguage].filter(([, group]) => byLanguage.size > 1 && group.length > 1);
  const votes = new Map(own.map(([language, group]) => [language, new Votes(group)]));
  return (page) => votes.get(languageOfPage(page)) ?? whole;
}
