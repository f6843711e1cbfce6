import { DomHandler, isTag, isText, type AnyNode, type Document, type Element } from 'domhandler';
import { Parser } from 'htmlparser2';
import { readContent, TEXT_NODE, withoutPermalink } from '../../core/crumb/content.js';
import { overLimit } from '../../core/errors/errors.js';
import { collapseSpaces, keywordOf } from '../../core/text.js';
import { elementNode, type ParsedNode } from '../../server/parse-fragment.js';
import {
  decodeAttribute,
  decodeText,
  detectEncoding,
  toSource,
  type Encoding,
} from './encoding.js';

export const MAX_NODES = 600_000;
export const MAX_NESTING = 5000;

/** Offsets into a page's source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Their content is not the page's: an SVG has titles of its own. */
const FOREIGN_TAGS = new Set(['svg', 'math', 'template']);

const BYTE_ORDER_MARK = /^(\ufeff|\xef\xbb\xbf)/;

/** A label is a few nodes, and an unclosed one must not cost the rest of the page. */
const MAX_LABEL_NODES = 200;

/** Builds the tree, lists its elements, and stops at the limits. */
class Collector extends DomHandler {
  readonly elements: Element[] = [];
  readonly byTag = new Map<string, Element[]>();
  #nodes = 0;
  /** The depth of the foreign element that the parser is in. */
  #foreignAt = Infinity;

  protected override addNode(node: Parameters<DomHandler['addNode']>[0]): void {
    super.addNode(node);
    const depth = this.tagStack.length;
    if (++this.#nodes > MAX_NODES)
      throw overLimit(
        `It has more than ${MAX_NODES.toLocaleString('en')} nodes, so it was skipped.`,
      );
    if (depth > MAX_NESTING)
      throw overLimit(
        `Its elements nest more than ${MAX_NESTING.toLocaleString('en')} deep, so it was skipped.`,
      );
    if (depth > this.#foreignAt || !isTag(node)) return;
    this.#foreignAt = FOREIGN_TAGS.has(node.name) ? depth : Infinity;
    this.elements.push(node);
    const namesakes = this.byTag.get(node.name);
    if (namesakes) namesakes.push(node);
    else this.byTag.set(node.name, [node]);
  }
}

/** To a browser, `</h1>` ends an `<h2>` too. The parser is told so without a change of any offset. */
function withHeadingsClosed(source: string): string {
  let open: string | undefined;
  return source.replace(/<(\/?)h([1-6])(?=[\s>])/gi, (tag: string, slash: string, rank: string) => {
    const result = slash && open ? `</h${open}` : tag;
    open = slash ? undefined : rank;
    return result;
  });
}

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
    const collector = new Collector(undefined, { withStartIndices: true, withEndIndices: true });
    new Parser(collector, { decodeEntities: false }).end(withHeadingsClosed(this.source));
    this.document = collector.root;
    this.elements = collector.elements;
    this.#byTag = collector.byTag;
  }

  all(tag: string): Element[] {
    return this.#byTag.get(tag) ?? [];
  }

  attribute(element: Element | undefined, name: string): string | undefined {
    const value = element?.attribs[name];
    return value === undefined ? undefined : decodeAttribute(value, this.encoding);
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

  /** The text that a reader gets, by the element's rules. */
  text(node: AnyNode): string {
    let nodesLeft = MAX_LABEL_NODES;
    const toMarkup = (one: AnyNode): ParsedNode => {
      nodesLeft--;
      // What a run has put in a trail must not change the next run's labels.
      if (isTag(one) && one.name !== 'bc-trail') {
        const children = one.children.flatMap((child) => (nodesLeft > 0 ? toMarkup(child) : []));
        return elementNode(one.name, (name) => this.attribute(one, name) ?? null, children);
      }
      const nodeValue = isText(one) ? decodeText(one.data, this.encoding) : '';
      return { nodeType: TEXT_NODE, nodeValue, childNodes: [] };
    };
    return withoutPermalink(readContent(elementNode('', () => null, [toMarkup(node)])).text);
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
    return this.source.indexOf('<', spanOf(element).start) + 1 + element.name.length;
  }

  /** The parser records where an element starts and ends, but not where its start tag ends. */
  contentStart(element: Element): number {
    const startTag = /[^<]*<(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>/y;
    startTag.lastIndex = spanOf(element).start;
    return startTag.test(this.source) ? startTag.lastIndex : this.source.length;
  }
}
