import { isTag, isText, type AnyNode, type Document, type Element } from 'domhandler';
import { readContent, TEXT_NODE, withoutPermalink } from '../../core/crumb/content.js';
import { MAX_LABEL_LENGTH } from '../../core/errors/errors.js';
import { collapseSpaces, keywordOf } from '../../core/text.js';
import { elementNode, type ParsedNode } from '../../server/parse-fragment.js';
import {
  decodeAttribute,
  decodeText,
  detectEncoding,
  toSource,
  type Encoding,
} from './encoding.js';
import { parse } from './parse.js';

/** Offsets into a page's source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An attribute in a start tag, with the white space before it. */
export interface AttributeSpan extends Span {
  readonly name: string;
  readonly nameStart: number;
}

// Not `\s`, which would take a byte of UTF-8 for a no-break space.
const ATTRIBUTE =
  /([\t-\r /]*)([^\t-\r />][^\t-\r />=]*)(?:[\t-\r ]*=[\t-\r ]*(?:"[^"]*"|'[^']*'|[^\t-\r >]*))?/y;

const BYTE_ORDER_MARK = /^(\ufeff|\xef\xbb\xbf)/;

/** A label is a few nodes, and an unclosed one must not cost the rest of the page. */
const MAX_LABEL_NODES = 200;

/** The start of a text, as far as a label could need it. A character may take several bytes. */
export const clipped = (source: string): string =>
  source.length > MAX_LABEL_LENGTH * 4
    ? source.replace(/^[\t-\r ]+/, ' ').slice(0, MAX_LABEL_LENGTH * 4)
    : source;

export const spanOf = ({ startIndex, endIndex }: AnyNode): Span => ({
  start: startIndex ?? 0,
  end: (endIndex ?? 0) + 1,
});

export const parentOf = ({ parent }: AnyNode): Element | undefined =>
  parent && isTag(parent) ? parent : undefined;

/** The nearest of an element and its ancestors that passes `test`. */
export function closest(
  from: Element | undefined,
  test: (element: Element) => boolean,
): Element | undefined {
  let at = from;
  while (at && !test(at)) at = parentOf(at);
  return at;
}

/** The elements below a node, in order. No recursion, since unclosed tags can nest thousands deep. */
export function* descendantsOf(root: AnyNode): Generator<Element> {
  const pending = isTag(root) ? root.children.toReversed() : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!isTag(node)) continue;
    yield node;
    for (let child = node.lastChild; child; child = child.prev) pending.push(child);
  }
}

/** The first of a node and its descendants that passes `test`. */
export function findIn(root: AnyNode, test: (element: Element) => boolean): Element | undefined {
  if (isTag(root) && test(root)) return root;
  for (const element of descendantsOf(root)) if (test(element)) return element;
  return undefined;
}

/** Whether an attribute that is a list of words has this one. */
export const hasWord = (list: string | undefined, word: string): boolean =>
  !!list && list.toLowerCase().split(/\s+/).includes(word);

export const isMain = ({ name, attribs }: Element): boolean =>
  name === 'main' || name === 'article' || attribs.role === 'main';

export const isNavigation = ({ name, attribs }: Element): boolean =>
  name === 'nav' || name === 'aside' || attribs.role === 'navigation';

/** A page's tree, with the means to read its texts. */
export class ParsedPage {
  readonly encoding: Encoding;
  readonly source: string;
  readonly document: Document;
  elements: readonly Element[];
  /** Stands in for a `<body>` that is left out. */
  impliedBody: Element | undefined;
  readonly #byTag: Map<string, Element[]>;

  constructor(bytes: Buffer) {
    this.encoding = detectEncoding(bytes);
    this.source = toSource(bytes, this.encoding);
    const { root, elements, byTag } = parse(this.source);
    this.document = root;
    this.elements = elements;
    this.#byTag = byTag;
  }

  all(tag: string): Element[] {
    return this.#byTag.get(tag) ?? [];
  }

  attribute(element: Element | undefined, name: string): string | undefined {
    const value = element?.attribs[name];
    return value === undefined ? undefined : decodeAttribute(clipped(value), this.encoding);
  }

  /** The content of the `<meta>` with this name or property. */
  meta(name: string): string {
    const found = this.all('meta').find(
      ({ attribs }) => keywordOf(attribs.name ?? attribs.property) === name,
    );
    return collapseSpaces(this.attribute(found, 'content'));
  }

  get canonical(): string | undefined {
    const link = this.all('link').find(({ attribs }) => hasWord(attribs.rel, 'canonical'));
    return this.attribute(link, 'href');
  }

  /** What stands in a `<script>` or `<title>`, as it is in the source. */
  rawText(element: Element | undefined): string {
    return (element?.children.filter(isText) ?? []).map(({ data }) => data).join('');
  }

  /** A node as the element's rules take it, in a parent of its own. It ends after `nodes` of them. */
  markupOf(node: AnyNode, nodes = MAX_LABEL_NODES): ParsedNode {
    let nodesLeft = nodes;
    const toMarkup = (one: AnyNode): ParsedNode => {
      nodesLeft--;
      // What a run has put in a trail must not change the next run's labels.
      if (isTag(one) && one.name !== 'bc-trail') {
        const children = one.children.flatMap((child) => (nodesLeft > 0 ? toMarkup(child) : []));
        return elementNode(one.name, (name) => this.attribute(one, name) ?? null, children);
      }
      const nodeValue = isText(one) ? decodeText(clipped(one.data), this.encoding) : '';
      if (nodeValue.length > MAX_LABEL_LENGTH) nodesLeft = 0;
      return { nodeType: TEXT_NODE, nodeValue, childNodes: [] };
    };
    return elementNode('', () => null, [toMarkup(node)]);
  }

  /** The text that a reader gets. */
  text(node: AnyNode): string {
    return withoutPermalink(readContent(this.markupOf(node)).text);
  }

  /** Takes elements out of the tree. The offsets of the others stay those of the source. */
  detach(roots: readonly Element[]): void {
    if (!roots.length) return;
    for (const root of roots) {
      const { parent, prev, next } = root;
      parent?.children.splice(parent.children.indexOf(root), 1);
      if (prev) prev.next = next;
      if (next) next.prev = prev;
    }
    const gone = new Set(roots.flatMap((root) => [root, ...descendantsOf(root)]));
    const stays = (element: Element): boolean => !gone.has(element);
    this.elements = this.elements.filter(stays);
    for (const { name } of gone) this.#byTag.set(name, this.all(name).filter(stays));
  }

  /** Where markup goes to stand before a node. A byte order mark must stay first. */
  startOf(node: AnyNode): number {
    const { start } = spanOf(node);
    return start || (BYTE_ORDER_MARK.exec(this.source)?.[0].length ?? 0);
  }

  /** Where the name ends in an element's start tag. */
  nameEnd(element: Element): number {
    return spanOf(element).start + 1 + element.name.length;
  }

  attributeSpans(element: Element): AttributeSpan[] {
    const spans: AttributeSpan[] = [];
    ATTRIBUTE.lastIndex = this.nameEnd(element);
    for (let found; (found = ATTRIBUTE.exec(this.source));) {
      const { index: start, 1: space = '', 2: name = '' } = found;
      spans.push({
        name: name.toLowerCase(),
        start,
        nameStart: start + space.length,
        end: ATTRIBUTE.lastIndex,
      });
    }
    return spans;
  }

  /** Differs if an element is in another place of the tree. */
  get shape(): number {
    // A checksum of numbers, since joining a text for each page costs a tenth of parsing it.
    let sum = 0;
    const add = (value: number): number => (sum = (Math.imul(sum, 31) + value) | 0);
    for (const { name, children } of this.elements) {
      for (let i = 0; i < name.length; i++) add(name.charCodeAt(i));
      add(-children.reduce((count, child) => count + Number(isTag(child)), 1));
    }
    return sum;
  }

  /** The parser records where an element starts and ends, but not where its start tag ends. */
  contentStart(element: Element): number {
    const attributesEnd = this.attributeSpans(element).at(-1)?.end ?? this.nameEnd(element);
    return this.source.indexOf('>', attributesEnd) + 1 || this.source.length;
  }
}
