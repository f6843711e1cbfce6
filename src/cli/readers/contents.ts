import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { findIn, parentOf, type ParsedPage } from '../page/parsed-page.js';
import { isAroundContent, namesOf, rankOf } from '../page/regions.js';
import { isLink, isList, toStep, type Step } from './step.js';

/** A line of a table of contents. */
export interface Entry extends Step {
  readonly parent: Entry | undefined;
}

/** Unclosed tags can nest far deeper than any table of contents. */
const MAX_LEVELS = 200;
const MAX_CAPTION_LENGTH = 60;
/** A caption ranks below every heading. */
const CAPTION_RANK = 7;
/** What may stand before an entry's link: "2.1", "Chapter 3.", a bullet. */
const NUMBERING = /^\W*((part|chapter|appendix|section)\s+)?([\dIVX]+|[A-Z])?[\d.\W]*$/i;

/** The lists in an item, but not the lists in those. */
function listsIn(item: Element): Element[] {
  const lists: Element[] = [];
  const pending = item.children.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!isTag(node)) continue;
    if (isList(node)) lists.push(node);
    else pending.push(...node.children.toReversed());
  }
  return lists;
}

/** Reads downwards through a page's headings, captions and lists. A link within prose is no entry. */
class ContentsReader {
  readonly entries: Entry[] = [];
  readonly #page: ParsedPage;
  readonly #skips: (element: Element) => boolean;
  /** The headings above the reader's place, outermost first. */
  #outline: { rank: number; entry: Entry }[] = [];

  constructor(page: ParsedPage, skips: (element: Element) => boolean) {
    this.#page = page;
    this.#skips = skips;
  }

  readBox(children: readonly AnyNode[], level = 0): void {
    const elements = level < MAX_LEVELS ? children.filter(isTag) : [];
    for (const [i, element] of elements.entries()) {
      const above = this.#outline.at(-1)?.entry;
      const next = elements[i + 1];
      if (this.#skips(element)) continue;
      if (rankOf(element)) this.#open(rankOf(element), element);
      else if (isList(element)) this.#readList(element, above, level);
      else if (next && isList(next) && this.#isCaption(element)) this.#open(CAPTION_RANK, element);
      else if (this.#isLoneLink(element)) this.#addLine(element, above);
      else if (element.name !== 'p') this.readBox(element.children, level + 1);
    }
  }

  /** Lines that are not nested may have their level in a class, such as `toc-h2`. */
  #addLine(line: Element, above: Entry | undefined): void {
    const level = /\b(?:toc|level)-?h?(\d)\b/.exec(namesOf(line))?.[1];
    if (level) this.#open(CAPTION_RANK + Number(level), line);
    else this.#add(this.#leadOf(line), above);
  }

  #open(rank: number, heading: Element): void {
    this.#outline = this.#outline.filter((one) => one.rank < rank);
    const entry = this.#add(this.#leadOf(heading), this.#outline.at(-1)?.entry);
    if (entry) this.#outline.push({ rank, entry });
  }

  #readList(list: Element, parent: Entry | undefined, level: number): void {
    let part: Entry | undefined;
    let last: Entry | undefined;
    for (const item of level < MAX_LEVELS ? list.children.filter(isTag) : []) {
      const lists = isList(item) ? [item] : listsIn(item);
      // Some lists put a sub-list in an item of its own.
      const lead = isList(item) || item.name === 'dd' ? undefined : this.#leadOf(item);
      const isPartTitle =
        lead?.href === undefined &&
        !lists.length &&
        (/title|head|caption/.test(namesOf(item)) || !!findIn(item, (one) => !!rankOf(one)));
      if (lead && isPartTitle) [part, last] = [this.#add(lead, parent), undefined];
      else if (lead) last = this.#add(lead, part ?? parent);
      for (const inner of lists) this.#readList(inner, last ?? part ?? parent, level + 1);
    }
  }

  /** The link that an item starts with, or else its own words. */
  #leadOf(item: Element): Step | undefined {
    const page = this.#page;
    let words = '';
    const pending: AnyNode[] = [item];
    for (let node = pending.pop(); node && !isList(node); node = pending.pop()) {
      // A toggle's words, such as "Submodules", are no part of the name before it.
      if (words && isTag(node) && node.name === 'details') break;
      if (isTag(node) && isLink(node) && NUMBERING.test(words)) return toStep(page, node);
      if (isText(node) || (isTag(node) && !findIn(node, (one) => isLink(one) || isList(one))))
        words = `${words} ${page.text(node)}`.trim();
      else if (isTag(node)) pending.push(...node.children.toReversed());
    }
    const label = words.replace(/^[^\p{L}\d.]+|[\s:]+$/gu, '');
    return label ? { label } : undefined;
  }

  /** A few words, and no sentence. */
  #isCaption(element: Element): boolean {
    const text = findIn(element, (one) => isList(one) || !!rankOf(one))
      ? ''
      : this.#page.text(element);
    return !!text && text.length <= MAX_CAPTION_LENGTH && !/[.!?]$|(\S+ ){4}.*:$/.test(text);
  }

  #isLoneLink(element: Element): boolean {
    const link = /^(p|div|td)$/.test(element.name) ? findIn(element, isLink) : undefined;
    return !!link && !findIn(element, isList) && this.#page.text(link) === this.#page.text(element);
  }

  #add(step: Step | undefined, parent: Entry | undefined): Entry | undefined {
    const entry = step && { ...step, parent };
    if (entry) this.entries.push(entry);
    return entry;
  }
}

/** The entries of a contents page, in order. With `orMenus`, its menus count if it has nothing else. */
export function readContents(page: ParsedPage, orMenus: boolean): Entry[] {
  const read = (skips: (element: Element) => boolean): Entry[] => {
    const reader = new ContentsReader(page, skips);
    reader.readBox(page.document.children);
    return reader.entries;
  };
  const isMenu = (element: Element): boolean =>
    !/^(html|body)$/.test(element.name) &&
    isAroundContent(element) &&
    !/toc|contents/i.test(namesOf(element));
  const own = read(isMenu);
  return !orMenus || own.some(({ href }) => href) ? own : read(({ name }) => name === 'bc-trail');
}

/** The links that say where a site's table of contents is. */
export const readContentsLinks = (page: ParsedPage): string[] =>
  page
    .all('link')
    .filter(({ attribs }) => /^(contents|toc)$/i.test(attribs.rel ?? ''))
    .flatMap((link) => page.attribute(link, 'href') ?? []);

/** The pages that this one shows in frames. */
export const readFrames = (page: ParsedPage): string[] =>
  [...page.all('iframe'), ...page.all('frame')]
    .slice(0, 3)
    .flatMap((frame) => page.attribute(frame, 'src') ?? []);

/** How many items of its lists start with a link to another page: many, in a contents page. */
export const countListedLinks = (page: ParsedPage): number =>
  page.all('a').filter((link) => {
    const parent = parentOf(link);
    const boxes = [parent, parent && parentOf(parent)];
    return (
      boxes.some((box) => box?.name === 'li' || box?.name === 'dt') &&
      /^[^#:]+$/.test(link.attribs.href ?? '')
    );
  }).length;
