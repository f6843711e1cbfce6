import { DomHandler, isTag, type Element } from 'domhandler';
import { Parser } from 'htmlparser2';
import { mistake, overLimit } from '../../core/errors/errors.js';

export const MAX_NODES = 600_000;
export const MAX_NESTING = 5000;

/** Their content is not the page's: an SVG has titles of its own. */
const FOREIGN_TAGS = new Set(['svg', 'math', 'template']);

/** Builds the tree, lists its elements, and stops at the limits. */
class Collector extends DomHandler {
  readonly elements: Element[] = [];
  readonly byTag = new Map<string, Element[]>();
  /** Where the end tag ends that the parser is in. */
  tagEnd?: number;
  #nodes = 0;
  /** The depth of the foreign element that the parser is in. */
  #foreignAt = Infinity;

  override onclosetag(): void {
    const element = this.tagStack.at(-1)!;
    super.onclosetag();
    element.endIndex = this.tagEnd ?? element.endIndex;
  }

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

/** By itself, the parser counts an end tag as ending with its name, although more may come before the `>`. */
class WholeTagParser extends Parser {
  readonly #source: string;
  readonly #collector: Collector;

  constructor(source: string, collector: Collector) {
    super(collector, { decodeEntities: false });
    this.#source = source;
    this.#collector = collector;
  }

  override onclosetag(start: number, nameEnd: number): void {
    const found = this.#source.indexOf('>', nameEnd);
    const end = found < 0 ? this.#source.length - 1 : found;
    if (end > nameEnd && /=\s*("[^"]*|'[^']*)$/.test(this.#source.slice(nameEnd, end)))
      throw mistake('It has an end tag with a quoted ">" in it, so it was skipped.');
    this.#collector.tagEnd = end;
    super.onclosetag(start, nameEnd);
    this.#collector.tagEnd = undefined;
    this.startIndex = end + 1;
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

/** A page's tree, in which each node knows its offsets in `source`. */
export function parse(source: string): Pick<Collector, 'root' | 'elements' | 'byTag'> {
  const collector = new Collector(undefined, { withStartIndices: true, withEndIndices: true });
  new WholeTagParser(source, collector).end(withHeadingsClosed(source));
  return collector;
}
