import { selectAll } from 'css-select';
import { Element, isTag, isText, type AnyNode } from 'domhandler';
import { canHoldLinks } from '../../server/html.js';
import type { Placement } from '../settings/settings.js';
import { closest, findIn, isMain, parentOf, spanOf, type ParsedPage } from './parsed-page.js';
import { isHidden, isRow, shutsOutTrails, takesNoBlocks } from './regions.js';

/** Where a selector puts a trail. */
export interface Match {
  readonly at: number;
  /** Where the attributes go that hide the theme's trail. */
  readonly hideAt?: number;
}

/** Where in a page the command may write. */
export interface Places {
  /** Missing in a page that ends before any content, perhaps within a comment or a tag. */
  readonly headEnd: number | undefined;
  /** "unsafe" if the selector matches, but nowhere that a trail can go. */
  readonly match: Match | 'unsafe' | undefined;
  /** The top of its main region, for a page without a heading. */
  readonly mainStart: number | undefined;
}

const HEAD_TAGS = /^(head|title|meta|link|base|style|script|noscript|template)$/;

/** Gives a page that leaves out `<body>` one, of what a browser would put in it. */
export function completeBody(page: ParsedPage): void {
  if (page.all('body').length) return;
  const isContent = (node: AnyNode): boolean =>
    isTag(node)
      ? !HEAD_TAGS.test(node.name) && node.name !== 'html'
      : isText(node) && /[!-~]/.test(node.data);
  // With no end tag either, the parser has left the content in the head.
  const boxes = [...page.all('head'), ...page.all('html'), page.document];
  const box = boxes.find(({ children }) => children.some(isContent));
  const content = box?.children.splice(box.children.findIndex(isContent));
  if (!content?.[0]) return;
  const body = new Element('body', {}, content);
  body.startIndex = page.startOf(content[0]);
  content[0].prev = null;
  for (const node of content) node.parent = body;
  body.parent = page.all('html')[0] ?? page.document;
  body.parent.children.push(body);
  page.impliedBody = body;
}

/** Only an end tag that is written out is a safe place, or else the start of the body. */
function headEndOf(page: ParsedPage): number | undefined {
  const [head] = page.all('head');
  const start = head ? page.source.lastIndexOf('<', spanOf(head).end - 1) : -1;
  const body = page.impliedBody ?? page.all('body')[0];
  const bodyStart = body && spanOf(body).start;
  const isClosed = /^<\/head[\s>]/i.test(page.source.slice(start, start + 7));
  return isClosed && start < (bodyStart ?? Infinity) ? start : bodyStart;
}

const canHoldTrail = (box: Element | undefined): box is Element =>
  !!box &&
  canHoldLinks(box.name) &&
  !takesNoBlocks(box) &&
  !isHidden(box) &&
  !closest(box, shutsOutTrails);

function matchAt(page: ParsedPage, element: Element, { kind }: Placement): Match | undefined {
  if (kind === 'insert') {
    const at = element === page.impliedBody ? spanOf(element).start : page.contentStart(element);
    return canHoldTrail(element) ? { at } : undefined;
  }
  if (!canHoldTrail(parentOf(element)) || isHidden(element)) return undefined;
  const at = page.startOf(element);
  if (kind === 'before') return { at };
  // A selector that is too wide would hide the page itself.
  const holdsContent = findIn(element, (one) => isMain(one) || one.name === 'h1');
  return holdsContent ? undefined : { at, hideAt: page.nameEnd(element) };
}

function matchOf(page: ParsedPage, placement: Placement | undefined): Places['match'] {
  if (!placement?.selector) return undefined;
  const elements = selectAll<AnyNode, Element>(placement.selector, page.document);
  for (const element of elements) {
    const match = matchAt(page, element, placement);
    if (match) return match;
  }
  return elements.length ? 'unsafe' : undefined;
}

function mainStartOf(page: ParsedPage): number | undefined {
  const main = page.all('main')[0] ?? page.all('div').find(isMain);
  return canHoldTrail(main) && !isRow(main) ? page.contentStart(main) : undefined;
}

export const readPlaces = (page: ParsedPage, placement: Placement | undefined): Places => ({
  headEnd: headEndOf(page),
  match: matchOf(page, placement),
  mainStart: mainStartOf(page),
});
