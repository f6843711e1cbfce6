import { selectOne } from 'css-select';
import { Element, isTag, isText, type AnyNode } from 'domhandler';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import { keywordOf, parseFlag } from '../../core/text.js';
import { canHoldLinks } from '../../server/html.js';
import {
  closest,
  findIn,
  isMain,
  isNavigation,
  parentOf,
  spanOf,
  type ParsedPage,
  type Span,
} from './parsed-page.js';

/** A `<bc-trail auto>` in a page. */
export interface TrailPlace extends Span {
  readonly contentStart: number;
  /** Where the attributes go that the command adds, or those of an earlier run. */
  readonly attributes: Span;
  /** The names of the author's own. */
  readonly ownAttributes: readonly string[];
  readonly label: string | undefined;
  readonly linkCurrent: boolean;
  /** An earlier run wrote the whole element. */
  readonly isInserted: boolean;
  /** What an earlier run wrote in it. */
  readonly built: readonly Span[];
  /** The author's own crumbs. */
  readonly written: readonly (Span & { readonly href: string | undefined })[];
}

/** A heading that may be the page's own. */
export interface Heading {
  readonly tag: string;
  readonly text: string;
  /** Where a trail goes to stand just before it. Missing in a banner or a menu. */
  readonly before: number | undefined;
}

/** Where in a page the command writes. */
export interface Places {
  readonly trails: readonly TrailPlace[];
  /** It has a trail of its author's, also one that is not for the command to fill. */
  readonly hasOwnTrail: boolean;
  /** Where the selector of `--insert` would put one. */
  readonly insertAt: number | undefined;
  readonly headEnd: number;
  /** What an earlier run wrote in the head. */
  readonly builtLists: readonly Span[];
  readonly builtAssets: readonly Span[];
  readonly hasOwnScript: boolean;
  readonly hasOwnStylesheet: boolean;
}

export const INSERTED = 'inserted';

const ADDED_ATTRIBUTES = RegExp(
  ` ${BUILT_ATTRIBUTE}="\\w*"( (role|aria-label|data-bc-label|data-bc-more)="[^"]*")*(?=>$)`,
);
const ASSET_TAG =
  /^<link rel="stylesheet" href="[^"]*bc-trail\/base\.css" \/>$|^<script defer="" src="[^"]*bc-trail\/bc-trail[\w.]*\.js"( charset="utf-8")?><\/script>$/;
const HEAD_TAGS = /^(head|title|meta|link|base|style|script|noscript|template)$/;

const isBuilt = ({ attribs }: Element): boolean => BUILT_ATTRIBUTE in attribs;

/** With a `url` or hash routing, a trail is about something other than its file. */
const isForThisFile = ({ attribs }: Element): boolean =>
  parseFlag(attribs.auto) && attribs.url === undefined && keywordOf(attribs.routing) !== 'hash';

function builtSpan(child: Element): Span {
  const { start, end } = spanOf(child);
  // The space between two of them was written with them.
  const following =
    child.next && isText(child.next) && child.next.data === ' ' ? child.next.next : null;
  return { start, end: following && isTag(following) && isBuilt(following) ? end + 1 : end };
}

function placeOf(page: ParsedPage, trail: Element, hasAssets: boolean): TrailPlace {
  const children = trail.children.filter(isTag);
  const span = spanOf(trail);
  const contentStart = page.contentStart(trail);
  const startTag = page.source.slice(span.start, contentStart);
  const added = ADDED_ATTRIBUTES.exec(startTag);
  const tagEnd = contentStart - (/["'\s]\/>$/.test(startTag) ? 2 : 1);
  const hrefOf = (crumb: Element): string | undefined =>
    page.attribute(
      findIn(crumb, ({ name, attribs }) => name === 'a' && 'href' in attribs) ?? crumb,
      'href',
    );
  // Format 1 had no mark on the element: it stood first in its parent, and came with the assets.
  const isOfFormat1 =
    hasAssets &&
    startTag === '<bc-trail auto="">' &&
    children.length > 0 &&
    (!trail.prev || (isTag(trail.prev) && trail.prev.name === 'script'));
  return {
    ...span,
    contentStart,
    attributes: { start: added ? span.start + added.index : tagEnd, end: tagEnd },
    ownAttributes: Object.keys(trail.attribs).filter((name) => !added?.[0].includes(` ${name}=`)),
    label: page.attribute(trail, 'label'),
    linkCurrent: parseFlag(trail.attribs['link-current']),
    isInserted:
      (trail.attribs[BUILT_ATTRIBUTE] === INSERTED || isOfFormat1) && children.every(isBuilt),
    built: children.filter(isBuilt).map(builtSpan),
    written: children
      .filter((child) => child.name === 'bc-crumb' && !isBuilt(child))
      .map((crumb) => ({ ...spanOf(crumb), href: hrefOf(crumb) })),
  };
}

/** The page's `<body>`. Where the tag is left out, one is made of what a browser would put in it. */
function bodyOf(page: ParsedPage): { body: Element; start: number; contentStart: number } {
  const [written] = page.all('body');
  if (written)
    return {
      body: written,
      start: spanOf(written).start,
      contentStart: page.contentStart(written),
    };

  const isContent = (node: AnyNode): boolean =>
    isTag(node) ? !HEAD_TAGS.test(node.name) : isText(node) && /[!-~]/.test(node.data);
  // With no end tag either, the parser has left the content in the head.
  const boxes = [...page.all('head'), ...page.all('html'), page.document];
  const box = boxes.find(({ children }) =>
    children.some((node) => isContent(node) && !(isTag(node) && node.name === 'html')),
  );
  const content = box?.children.splice(box.children.findIndex(isContent)) ?? [];
  const body = new Element('body', {}, content);
  for (const node of content) node.parent = body;
  body.parent = box ?? page.document;
  body.parent.children.push(body);
  const start = content[0] ? spanOf(content[0]).start : page.source.length;
  return { body, start, contentStart: start };
}

/** Only an end tag that is written out is a safe place. */
function writtenHeadEnd(page: ParsedPage): number | undefined {
  const [head] = page.all('head');
  const start = head ? page.source.lastIndexOf('<', spanOf(head).end - 1) : -1;
  return /^<\/head[\s>]/i.test(page.source.slice(start, start + 7)) ? start : undefined;
}

/** `selector` is that of `--insert`. */
export function readPlaces(page: ParsedPage, selector: string | undefined): Places {
  const isOurAsset = (element: Element): boolean => {
    const { start, end } = spanOf(element);
    return end - start < 2000 && ASSET_TAG.test(page.source.slice(start, end));
  };
  const scripts = page
    .all('script')
    .filter(({ attribs }) => /bc-trail[^/]*\.js/.test(attribs.src ?? ''));
  const stylesheets = page
    .all('link')
    .filter(({ attribs }) => /bc-trail.*base\.css/.test(attribs.href ?? ''));
  const assets = [...stylesheets, ...scripts].filter(isOurAsset);
  const elements = page.all('bc-trail').filter(isForThisFile);
  const trails = elements.map((trail) => placeOf(page, trail, assets.length > 0));
  const inserted = elements.filter((_, i) => trails[i]?.isInserted);

  // The selector must see the page as its author wrote it.
  for (const element of inserted)
    element.parent?.children.splice(element.parent.children.indexOf(element), 1);
  const { body, start, contentStart } = bodyOf(page);
  const match = selector ? selectOne<AnyNode, Element>(selector, page.document) : null;
  const canHold = match && canHoldLinks(match.name) && !/^(html|head)$/.test(match.name);
  const isOutsideTrail = (script: Element): boolean => parentOf(script)?.name !== 'bc-trail';
  return {
    trails,
    hasOwnTrail: page.all('bc-trail').length > inserted.length,
    insertAt: canHold ? (match === body ? contentStart : page.contentStart(match)) : undefined,
    headEnd: writtenHeadEnd(page) ?? start,
    builtLists: page.all('script').filter(isBuilt).filter(isOutsideTrail).map(spanOf),
    builtAssets: assets.map(spanOf),
    hasOwnScript: !scripts.every(isOurAsset),
    hasOwnStylesheet: !stylesheets.every(isOurAsset),
  };
}

/** The likeliest first. One of them may be the site's name. */
export function readHeadings(page: ParsedPage): Heading[] {
  const first = (tag: string, most: number, test?: (element: Element) => unknown): Element[] =>
    page
      .all(tag)
      .slice(0, 20)
      .filter(test ?? Boolean)
      .slice(0, most);
  const isInMain = (heading: Element): boolean => !!closest(heading, isMain);
  const isAside = (heading: Element): boolean => {
    const region = closest(
      heading,
      (one) => isMain(one) || isNavigation(one) || /^(footer|dialog)$/.test(one.name),
    );
    return !!region && !isMain(region);
  };
  const isInText = (heading: Element): boolean => !isAside(heading);
  const headings = [
    ...first('h1', 1, (one) => isInMain(one) && isInText(one)),
    ...first('h1', 2),
    ...first('h2', 1, isInText),
    ...first('h3', 1, isInText),
  ];
  return [...new Set(headings)].map((heading) => {
    // A trail cannot stand in a link, nor in a group of headings.
    let outer = heading;
    for (
      let at = parentOf(outer);
      at && /^(a|hgroup|summary|span)$/.test(at.name);
      at = parentOf(at)
    )
      outer = at;
    return {
      tag: heading.name,
      text: page.text(heading),
      before: isAside(heading) ? undefined : spanOf(outer).start,
    };
  });
}
