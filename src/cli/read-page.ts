import { createHash } from 'node:crypto';
import { selectOne } from 'css-select';
import { isTag, isText, type AnyNode, type Document, type Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { readContent, TEXT_NODE, withoutPermalink } from '../core/content.js';
import { BUILT_MARK } from '../core/present.js';
import { findLists } from '../core/read-json-ld.js';
import { collapseSpaces, keywordOf, parseFlag } from '../core/text.js';
import { canHoldLinks } from '../server/html.js';
import { elementNode, type ParsedNode } from '../server/parse-fragment.js';
import {
  decodeAttribute,
  decodeText,
  detectEncoding,
  toSource,
  type Encoding,
} from './encoding.js';

/** Offsets into a page's source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A `<bc-trail auto>` in a page. */
export interface TrailPlace {
  readonly start: number;
  readonly contentStart: number;
  readonly linkCurrent: boolean;
  /** What an earlier run wrote in it. */
  readonly built: readonly Span[];
  /** The author's own crumbs. */
  readonly written: readonly (Span & { readonly href: string | undefined })[];
}

/** All that is kept of a page. It is small, so that a whole site of them fits in memory. */
export interface PageFacts {
  /** Of its bytes, to tell that they are still those which the offsets are for. */
  readonly checksum: string;
  readonly encoding: Encoding;
  readonly lang: string | undefined;
  readonly ownLabel: string | undefined;
  readonly title: string | undefined;
  /** The likeliest first. One of them may be the site's name. */
  readonly headings: readonly string[];
  readonly baseHref: string | undefined;
  readonly upLinks: readonly string[];
  readonly trails: readonly TrailPlace[];
  /** It has a trail of any kind, also one that is not for the command to fill. */
  readonly hasTrail: boolean;
  /** Where `--insert` would put one. */
  readonly insertAt: number | undefined;
  readonly headEnd: number | undefined;
  readonly hasScript: boolean;
  readonly hasStylesheet: boolean;
  readonly hasOwnList: boolean;
}

export const checksumOf = (bytes: Buffer): string =>
  createHash('sha1').update(bytes).digest('base64');

const WANTED_TAGS = new Set([
  'html',
  'head',
  'title',
  'base',
  'meta',
  'link',
  'script',
  'h1',
  'h2',
  'bc-trail',
]);
/** Their content is not the page's: an SVG has titles of its own. */
const FOREIGN_TAGS = new Set(['svg', 'math', 'template']);

const isUpLink = ({ name, attribs: { rel, accesskey, href } }: Element): boolean =>
  href !== undefined &&
  /^(a|link|area)$/.test(name) &&
  (/(^|\s)up(\s|$)/i.test(rel ?? '') || keywordOf(accesskey) === 'u');

/** The elements that matter, by tag, with the links to a parent under "up". */
function collect(document: Document): Map<string, Element[]> {
  const found = new Map<string, Element[]>();
  const add = (key: string, element: Element): void =>
    void (found.get(key)?.push(element) ?? found.set(key, [element]));
  // No recursion, since unclosed tags can nest a page thousands deep.
  const pending = document.children.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!isTag(node) || FOREIGN_TAGS.has(node.name)) continue;
    if (WANTED_TAGS.has(node.name)) add(node.name, node);
    if ((node.attribs.rel || node.attribs.accesskey) && isUpLink(node)) add('up', node);
    for (let child = node.lastChild; child; child = child.prev) pending.push(child);
  }
  return found;
}

function isInMain({ parent }: AnyNode): boolean {
  if (!parent || !isTag(parent)) return false;
  return /^(main|article)$/.test(parent.name) || parent.attribs.role === 'main' || isInMain(parent);
}

const spanOf = ({ startIndex, endIndex }: AnyNode): Span => ({
  start: startIndex ?? 0,
  end: (endIndex ?? 0) + 1,
});

/** Reads one parsed page. */
class PageReader {
  readonly #encoding: Encoding;
  readonly #source: string;
  readonly #document: Document;
  readonly #elements: Map<string, Element[]>;

  constructor(bytes: Buffer) {
    this.#encoding = detectEncoding(bytes);
    this.#source = toSource(bytes, this.#encoding);
    this.#document = parseDocument(this.#source, {
      decodeEntities: false,
      withStartIndices: true,
      withEndIndices: true,
    });
    this.#elements = collect(this.#document);
  }

  facts(insert: string | undefined): Omit<PageFacts, 'checksum'> {
    const trails = this.#all('bc-trail');
    const meta = this.#all('meta').find(({ attribs }) => keywordOf(attribs.name) === 'bc-label');
    const headings = [
      ...this.#all('h1').filter(isInMain).slice(0, 1),
      ...this.#all('h1').slice(0, 2),
      ...this.#all('h2').slice(0, 1),
    ];
    const [html] = this.#all('html');
    const title = this.#all('title')[0]
      ?.children.filter(isText)
      .map(({ data }) => data)
      .join('');
    return {
      encoding: this.#encoding,
      lang: this.#attribute(html, 'lang') ?? this.#attribute(html, 'xml:lang'),
      ownLabel: collapseSpaces(this.#attribute(meta, 'content')),
      title: title && collapseSpaces(decodeText(title, this.#encoding)),
      headings: [...new Set(headings)].map((heading) =>
        withoutPermalink(readContent(this.#toMarkup(heading)).text),
      ),
      baseHref: this.#attribute(
        this.#all('base').find(({ attribs }) => attribs.href),
        'href',
      ),
      upLinks: this.#all('up').flatMap((link) => this.#attribute(link, 'href') ?? []),
      trails: trails.filter(isForThisFile).map((trail) => this.#placeOf(trail)),
      hasTrail: trails.length > 0,
      insertAt: insert && !trails.length ? this.#insertionPoint(insert) : undefined,
      headEnd: this.#headEnd(),
      hasScript: this.#all('script').some(({ attribs }) =>
        /bc-trail[^/]*\.js/.test(attribs.src ?? ''),
      ),
      hasStylesheet: this.#all('link').some(({ attribs }) =>
        /bc-trail.*base\.css/.test(attribs.href ?? ''),
      ),
      hasOwnList: this.#all('script').some(isOwnList),
    };
  }

  #all(key: string): Element[] {
    return this.#elements.get(key) ?? [];
  }

  #attribute(element: Element | null | undefined, name: string): string | undefined {
    const value = element?.attribs[name];
    return value === undefined ? undefined : decodeAttribute(value, this.#encoding);
  }

  #toMarkup(node: AnyNode): ParsedNode {
    if (!isTag(node)) {
      const nodeValue = isText(node) ? decodeText(node.data, this.#encoding) : '';
      return { nodeType: TEXT_NODE, nodeValue, childNodes: [] };
    }
    const children = node.children.map((child) => this.#toMarkup(child));
    return elementNode(node.name, (name) => this.#attribute(node, name) ?? null, children);
  }

  /** The parser records where an element starts and ends, but not where its start tag ends. */
  #contentStart(element: Element): number {
    const startTag = /[^<]*<(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>/y;
    startTag.lastIndex = spanOf(element).start;
    return startTag.test(this.#source) ? startTag.lastIndex : this.#source.length;
  }

  #insertionPoint(selector: string): number | undefined {
    const match = selectOne<AnyNode, Element>(selector, this.#document);
    return match && canHoldLinks(match.name) && !/^(html|head)$/.test(match.name)
      ? this.#contentStart(match)
      : undefined;
  }

  /** Only an end tag that is written out is a safe place. */
  #headEnd(): number | undefined {
    const [head] = this.#all('head');
    const start = head ? this.#source.lastIndexOf('<', spanOf(head).end - 1) : -1;
    return /^<\/head/i.test(this.#source.slice(start, start + 6)) ? start : undefined;
  }

  #placeOf(trail: Element): TrailPlace {
    const children = trail.children.filter(isTag);
    const hrefOf = (crumb: Element): string | undefined =>
      this.#attribute(selectOne<AnyNode, Element>('a[href]', crumb.children), 'href') ??
      this.#attribute(crumb, 'href');
    return {
      start: spanOf(trail).start,
      contentStart: this.#contentStart(trail),
      linkCurrent: parseFlag(trail.attribs['link-current']),
      built: children.filter(isBuilt).map((child) => {
        const { start, end } = spanOf(child);
        // The space between two of them was written with them.
        const following =
          child.next && isText(child.next) && child.next.data === ' ' ? child.next.next : null;
        return { start, end: following && isTag(following) && isBuilt(following) ? end + 1 : end };
      }),
      written: children
        .filter((child) => child.name === 'bc-crumb' && !isBuilt(child))
        .map((crumb) => ({ ...spanOf(crumb), href: hrefOf(crumb) })),
    };
  }
}

const isBuilt = ({ attribs }: Element): boolean => BUILT_MARK in attribs;

/** With a `url` or hash routing, a trail is about something other than its file. */
const isForThisFile = ({ attribs }: Element): boolean =>
  parseFlag(attribs.auto) && attribs.url === undefined && keywordOf(attribs.routing) !== 'hash';

const isOwnList = (script: Element): boolean =>
  keywordOf(script.attribs.type) === 'application/ld+json' &&
  !isBuilt(script) &&
  script.children.filter(isText).some(({ data }) => findLists(data).lists.length > 0);

/** `insert` is the selector of `--insert`. */
export const readPage = (bytes: Buffer, insert: string | undefined): PageFacts => ({
  ...new PageReader(bytes).facts(insert),
  checksum: checksumOf(bytes),
});
