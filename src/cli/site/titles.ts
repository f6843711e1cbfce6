import type { PageFacts } from '../page/read-page.js';
import type { Heading } from '../page/headings.js';

/** What sites put between a page's name and their own. "(" is for "Overview (The Manual)". */
const SEPARATOR = /\s+(?:[-–—|·•»«›‹/~]|::|--|>)\s+|\s*[|｜：]\s*|:\s+|\s+(?=\(.*\)$)/gu;
const ONLY_A_NUMBER = /^(section|chapter|part|appendix) ([\dIVX]+|[A-Z])(\.\d+)*$/i;
const MAX_SEPARATORS = 8;
/** What lies beyond is no name of a page or a site. */
const MAX_TITLE_LENGTH = 1000;

/** One way to read a title: a part that may be the site's, and the rest. */
interface Cut {
  /** With its side, so that a prefix and a suffix are counted apart. */
  readonly affix: string;
  /** The site's name in it. */
  readonly name: string;
  readonly rest: string;
}

/** A no-break space is a space too. */
const plain = (text: string): string => text.replace(/\s+/g, ' ');

const toCut = (side: string, name: string, rest: string): Cut => ({
  affix: `${side} ${plain(name)}`,
  name: plain(name),
  rest,
});

/** The longest affixes first. */
function cutsOf(title: string): Cut[] {
  if (title.length > MAX_TITLE_LENGTH) return [];
  // A separator in parentheses is part of what they hold.
  const separators = [...title.matchAll(SEPARATOR)].filter(
    ({ index }) => !/\([^)]*$/.test(title.slice(0, index)),
  );
  const sides = ({ 0: separator, index }: RegExpExecArray): [string, string] => [
    title.slice(0, index),
    title.slice(index + separator.length),
  ];
  const suffixes = separators
    .slice(-MAX_SEPARATORS)
    .map(sides)
    .map(([rest, name]) => toCut('suffix', name, rest));
  const prefixes = separators
    .slice(0, MAX_SEPARATORS)
    .map(sides)
    .reverse()
    .map(([name, rest]) => toCut('prefix', name, rest.replace(/^\(([^()]*)\)$/, '$1')));
  return [...suffixes, ...prefixes].filter(({ name, rest }) => name && rest);
}

type Titled = Pick<PageFacts, 'title' | 'headings'>;

/** The titles of a site's pages in one language, to tell what they share from what is a page's own. */
export class Titles {
  readonly #counts = new Map<string, number>();
  /** The affixes that most pages have, by the name in them. */
  readonly #siteNames = new Set<string>();
  #total = 0;

  constructor(pages: readonly Titled[]) {
    const names = new Map<string, string>();
    for (const { title, headings } of pages) {
      for (const heading of new Set(headings.map(({ tag, text }) => `${tag} ${text}`)))
        this.#add(`heading ${heading}`);
      if (!title) continue;
      this.#total++;
      this.#add(`title ${plain(title)}`);
      for (const { affix, name } of cutsOf(title)) {
        this.#add(affix);
        names.set(affix, name);
      }
    }
    for (const [affix, name] of names)
      if (this.#isShared({ affix, name })) this.#siteNames.add(name);
  }

  /** Whether a heading is the page's, and not the site's name. */
  isOwn({ tag, text }: Heading): boolean {
    return (
      !!text &&
      !this.#siteNames.has(plain(text)) &&
      !this.#isMost(this.#count(`heading ${tag} ${text}`))
    );
  }

  /** The page's title without what the site's pages share; else its heading, if that is its own. */
  labelOf({ title, headings }: Titled): string | undefined {
    const heading = headings.find((one) => this.isOwn(one))?.text;
    const own = title && this.#strip(title, heading);
    if (
      own &&
      !(heading && ONLY_A_NUMBER.test(own)) &&
      !this.#siteNames.has(plain(own)) &&
      !this.#isMost(this.#count(`title ${plain(title)}`))
    )
      return own;
    return heading;
  }

  #strip(title: string, heading: string | undefined): string {
    const cuts = cutsOf(title);
    // A section's own affix is on fewer pages, but the heading confirms where it begins.
    const confirmed = cuts.find(({ affix, rest }) => rest === heading && this.#count(affix) > 1);
    if (confirmed) return confirmed.rest;

    const cut = cuts.find((one) => this.#isShared(one));
    const otherSide =
      cut && cutsOf(cut.rest).find((one) => one.affix[0] !== cut.affix[0] && this.#isShared(one));
    return (otherSide ?? cut)?.rest ?? title;
  }

  /** A home page is often titled with the site's name alone, which counts for it. */
  #isShared({ affix, name }: Pick<Cut, 'affix' | 'name'>): boolean {
    return (
      this.#count(affix) > 0 && this.#isMost(this.#count(affix) + this.#count(`title ${name}`))
    );
  }

  #isMost(pages: number): boolean {
    return pages > 1 && pages > this.#total / 2;
  }

  #count(key: string): number {
    return this.#counts.get(key) ?? 0;
  }

  #add(key: string): void {
    this.#counts.set(key, this.#count(key) + 1);
  }
}
