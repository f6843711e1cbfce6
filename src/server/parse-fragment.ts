import { Parser } from 'htmlparser2';
import { ELEMENT_NODE, TEXT_NODE, type MarkupNode } from '../core/crumb/content.js';

import { overLimit } from '../core/errors/errors.js';

export interface ParsedNode extends MarkupNode<ParsedNode> {
  readonly localName?: string;
  readonly childNodes: ParsedNode[];
}

/** Browsers keep about as many. */
const MAX_DEPTH = 500;

const SELECTOR = /^(?<tag>\w*)(?:\.(?<className>[\w-]+)|\[(?<name>[\w-]+)(?:=(?<value>\w+))?\])?$/;

type Selector = Partial<Record<string, string>>;

/** By their text. The rules for content have only a few, and ask them of every node. */
const selectorLists = new Map<string, Selector[]>();

function parseSelectors(text: string): Selector[] {
  const list =
    selectorLists.get(text) ?? text.split(',').map((one) => ({ ...SELECTOR.exec(one)?.groups }));
  selectorLists.set(text, list);
  return list;
}

/** An element as `readContent` takes it. */
export function elementNode(
  localName: string,
  getAttribute: (name: string) => string | null,
  childNodes: ParsedNode[] = [],
): ParsedNode {
  const matchesOne = ({ tag, className, name, value }: Selector): boolean => {
    if (tag && tag !== localName) return false;
    if (className) return !!getAttribute('class')?.split(/\s+/).includes(className);
    return !name || (value ? getAttribute(name) === value : getAttribute(name) !== null);
  };
  const matches = (selectors: string): boolean => parseSelectors(selectors).some(matchesOne);
  return { nodeType: ELEMENT_NODE, nodeValue: null, localName, childNodes, getAttribute, matches };
}

export function parseFragment(html: string): ParsedNode {
  const open = [elementNode('', () => null)];
  const add = (node: ParsedNode): unknown => open.at(-1)?.childNodes.push(node);
  new Parser({
    onopentag(name, attributes) {
      if (open.length > MAX_DEPTH)
        throw overLimit(
          `The call to trustedHtml() has elements that nest more than ${MAX_DEPTH} deep.`,
        );
      const node = elementNode(name, (one) => attributes[one] ?? null);
      add(node);
      open.push(node);
    },
    onclosetag: () => open.length > 1 && open.pop(),
    ontext: (nodeValue) => add({ nodeType: TEXT_NODE, nodeValue, childNodes: [] }),
  }).end(html);
  return open[0]!;
}
