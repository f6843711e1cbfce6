import { decodeHTML, decodeHTMLAttribute } from 'entities';
import { ELEMENT_NODE, TEXT_NODE, type MarkupNode } from '../core/crumb/content.js';

// A label is a few vouched-for tags, and `bc-trail/server` also runs in the browsers of universal
// apps. So this reads well-formed markup only, and spares them a whole HTML parser.

export interface ParsedNode extends MarkupNode<ParsedNode> {
  readonly localName?: string;
  readonly childNodes: ParsedNode[];
}

const TOKEN =
  /<!--.*?-->|<(script|style)\b.*?<\/\1\s*>|<(?<end>\/?)(?<tag>[a-z][^\s/<>]*)(?<attributes>(?:"[^"]*"|'[^']*'|[^"'<>])*)>|(?<text>.[^<]*)/gis;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const VOID_TAG = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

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

function parseElement(localName: string, attributes: string): ParsedNode {
  const values = new Map<string, string>();
  for (const [, name = '', double, single, bare] of attributes.matchAll(ATTRIBUTE))
    values.set(name.toLowerCase(), decodeHTMLAttribute(double ?? single ?? bare ?? ''));
  return elementNode(localName, (name) => values.get(name) ?? null);
}

export function parseFragment(html: string): ParsedNode {
  const root = parseElement('', '');
  const open = [root];
  for (const { groups = {} } of html.matchAll(TOKEN)) {
    const { end, attributes = '', text } = groups;
    const tag = groups.tag?.toLowerCase();
    const siblings = (open.at(-1) ?? root).childNodes;
    if (text) siblings.push({ nodeType: TEXT_NODE, nodeValue: decodeHTML(text), childNodes: [] });
    else if (tag && end) {
      const depth = open.findLastIndex(({ localName }) => localName === tag);
      if (depth > 0) open.length = depth;
    } else if (tag) {
      const node = parseElement(tag, attributes);
      siblings.push(node);
      if (!VOID_TAG.test(tag) && !/(^|[\s"'])\/$/.test(attributes)) open.push(node);
    }
  }
  return root;
}
