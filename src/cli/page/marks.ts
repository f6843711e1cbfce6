import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { BUILT_ATTRIBUTE, WORD_ATTRIBUTES } from '../../core/output/present.js';
import { keywordOf, parseFlag } from '../../core/text.js';
import {
  findIn,
  parentOf,
  spanOf,
  type AttributeSpan,
  type ParsedPage,
  type Span,
} from './parsed-page.js';

/** The values of `data-bc-built` on a whole trail, on an author's trail, and on a theme's. */
export const INSERTED = 'inserted';
export const FILLED = 'filled';
export const REPLACED = 'replaced';
/** On the tags that link the stylesheet and the scripts. */
export const ASSET_ATTRIBUTE = 'data-bc-asset';
/** Follows the tag's name, in the element that `--replace` hides. */
export const HIDING_ATTRIBUTES = ` ${BUILT_ATTRIBUTE}="${REPLACED}" hidden=""`;

/** A `<bc-trail auto>` in a page. */
export interface TrailPlace extends Span {
  readonly contentStart: number;
  /** Where the attributes go that the command adds. */
  readonly attributesEnd: number;
  /** Those that an earlier run has added. */
  readonly addedAttributes: readonly Span[];
  /** The names of the author's own. */
  readonly ownAttributes: readonly string[];
  readonly label: string | undefined;
  readonly linkCurrent: boolean;
  /** Without an end tag, a browser takes the rest of the page to be in it. */
  readonly isClosed: boolean;
  /** An earlier run wrote the whole element. */
  readonly isInserted: boolean;
  /** What an earlier run wrote in it. */
  readonly built: readonly Span[];
  /** The author's own crumbs. */
  readonly written: readonly (Span & { readonly href: string | undefined })[];
}

/** A page's trails, and all that earlier runs wrote into it. */
export interface Marks {
  readonly trails: readonly TrailPlace[];
  /** It has a trail of its author's, also one that is not for the command to fill. */
  readonly hasOwnTrail: boolean;
  readonly builtLists: readonly Span[];
  readonly builtAssets: readonly Span[];
  readonly hidings: readonly Span[];
  /** Tags without a mark, spelled just as earlier releases wrote theirs. An author may have typed them. */
  readonly olderAssets: readonly Span[];
  /** Its trail shows that an earlier release wrote those tags. */
  readonly isOlderBuild: boolean;
  readonly hasOlderScript: boolean;
  readonly hasOwnScript: boolean;
  readonly hasOwnStylesheet: boolean;
  /** A tag of its author's links to a file in `bc-trail/`. */
  readonly linksCopies: boolean;
  /** Of its tree without all that. */
  readonly shape: number;
}

/** The attributes that the command adds to a trail, in their order. It leaves out those that the author has set. */
const ADDED_IN_ORDER = /^data-bc-built( role)?( aria-label)?( data-bc-label)?( data-bc-more)?$/;

const OLDER_STYLESHEET = /^<link rel="stylesheet" href="[^"]*bc-trail\/base\.css" \/>$/;
const OLDER_SCRIPT =
  /^<script defer="" src="[^"]*bc-trail\/bc-trail[\w.]*\.js"( charset="utf-8")?><\/script>$/;

const isBuilt = ({ attribs }: Element): boolean => BUILT_ATTRIBUTE in attribs;
const isMarkedAsset = ({ attribs }: Element): boolean => ASSET_ATTRIBUTE in attribs;
const leadsToCopy = ({ attribs: { src, href } }: Element): boolean =>
  /(^|\/)bc-trail\/[^/]+$/.test(src ?? href ?? '');
const isAuthors = (node: AnyNode): boolean =>
  isTag(node) ? !isBuilt(node) : !isText(node) || /\S/.test(node.data);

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

/** What to cut for an attribute to go. A minifier may have left the next one no space of its own. */
const cutOf = ({ source }: ParsedPage, { start, nameStart, end }: AttributeSpan): Span => ({
  start: /[\s/>]/.test(source[end] ?? '') ? start : nameStart,
  end,
});

function addedTo(page: ParsedPage, trail: Element): AttributeSpan[] {
  const spans = page.attributeSpans(trail);
  const [mark, ...rest] = isBuilt(trail)
    ? spans.slice(spans.findIndex(({ name }) => name === BUILT_ATTRIBUTE))
    : [];
  if (!mark) return [];
  // The mark came with one space. Any more is the author's.
  if (ADDED_IN_ORDER.test([mark, ...rest].map(({ name }) => name).join(' ')))
    return [{ ...mark, start: Math.max(mark.start, mark.nameStart - 1) }, ...rest];
  // They have been sorted, so only their values tell.
  const { role, label, 'aria-label': name, [WORD_ATTRIBUTES.label]: word } = trail.attribs;
  const added = [
    BUILT_ATTRIBUTE,
    ...Object.values(WORD_ATTRIBUTES),
    role === 'navigation' && 'role',
    name === (label ?? word) && 'aria-label',
  ];
  return spans.filter((span) => added.includes(span.name));
}

function placeOf(page: ParsedPage, trail: Element, hasOlderAssets: boolean): TrailPlace {
  const children = trail.children.filter(isTag);
  const span = spanOf(trail);
  const contentStart = page.contentStart(trail);
  const startTag = page.source.slice(span.start, contentStart);
  const added = addedTo(page, trail);
  const hrefOf = (crumb: Element): string | undefined =>
    page.attribute(
      findIn(crumb, ({ name, attribs }) => name === 'a' && 'href' in attribs) ?? crumb,
      'href',
    );
  // At first the element had no mark: it stood first in its parent, and came with the assets.
  const isUnmarkedInsertion =
    hasOlderAssets &&
    startTag === '<bc-trail auto="">' &&
    children.length > 0 &&
    (!trail.prev || (isTag(trail.prev) && trail.prev.name === 'script'));
  return {
    ...span,
    contentStart,
    attributesEnd: contentStart - (/["'\s]\/>$/.test(startTag) ? 2 : 1),
    addedAttributes: added.map((attribute) => cutOf(page, attribute)),
    ownAttributes: Object.keys(trail.attribs).filter(
      (name) => !added.some((one) => one.name === name),
    ),
    label: page.attribute(trail, 'label'),
    linkCurrent: parseFlag(trail.attribs['link-current']),
    isClosed:
      !startTag.endsWith('/>') &&
      /<\/bc-trail(\s[^<>]*)?>$/i.test(page.source.slice(contentStart, span.end)) &&
      !children.some((child) => findIn(child, ({ name }) => name === 'bc-trail')),
    isInserted:
      (trail.attribs[BUILT_ATTRIBUTE] === INSERTED || isUnmarkedInsertion) &&
      !trail.children.some(isAuthors),
    built: children.filter(isBuilt).map(builtSpan),
    written: children
      .filter((child) => child.name === 'bc-crumb' && !isBuilt(child))
      .map((crumb) => ({ ...spanOf(crumb), href: hrefOf(crumb) })),
  };
}

function isSpelledAsBefore(page: ParsedPage, tag: Element): boolean {
  const { start, end } = spanOf(tag);
  const source = page.source.slice(start, end);
  if (tag.name === 'script') return OLDER_SCRIPT.test(source);
  // An author may well spell a link so, but not with nothing between it and these.
  const following = /^(<script defer="" |<\/head|<body|<bc-trail )/i;
  return OLDER_STYLESHEET.test(source) && following.test(page.source.slice(end, end + 20));
}

/** Gives the spans of the attributes that hide a theme's trail, and shows it again in the tree. */
function takeHidings(page: ParsedPage): Span[] {
  if (!page.source.includes(BUILT_ATTRIBUTE)) return [];
  const names = [BUILT_ATTRIBUTE, 'hidden'];
  return page.elements
    .filter(({ attribs }) => attribs[BUILT_ATTRIBUTE] === REPLACED)
    .flatMap((element) => {
      for (const name of names) Reflect.deleteProperty(element.attribs, name);
      return page.attributeSpans(element).filter(({ name }) => names.includes(name));
    })
    .map((attribute) => cutOf(page, attribute));
}

/** Also takes them out of the page's tree, so that every run reads the page as its author wrote it. */
export function takeMarks(page: ParsedPage): Marks {
  const linking = (tag: string, attribute: string, file: RegExp): Element[] =>
    page.all(tag).filter(({ attribs }) => file.test(attribs[attribute] ?? ''));
  const scripts = linking('script', 'src', /bc-trail[^/]*\.js/);
  const stylesheets = linking('link', 'href', /bc-trail.*base\.css/);
  const marked = [...stylesheets, ...scripts].filter(isMarkedAsset);
  const older = [...stylesheets, ...scripts].filter((tag) => isSpelledAsBefore(page, tag));
  const isOwn = (tag: Element): boolean => !marked.includes(tag) && !older.includes(tag);

  const elements = page.all('bc-trail').filter(isForThisFile);
  const hasOlderAssets = older.length > 0 && !marked.length;
  const trails = elements.map((trail) => placeOf(page, trail, hasOlderAssets));
  const inserted = elements.filter((_, i) => trails[i]?.isInserted);
  const isFilledAsBefore = ({ attribs, children }: Element): boolean =>
    attribs[BUILT_ATTRIBUTE] !== FILLED && children.filter(isTag).some(isBuilt);
  const lists = page
    .all('script')
    .filter((script) => isBuilt(script) && parentOf(script)?.name !== 'bc-trail');

  const hasOlderScript = older.some(({ name }) => name === 'script');

  const marks = {
    trails,
    hasOwnTrail: page.all('bc-trail').length > inserted.length,
    builtLists: lists.map(spanOf),
    builtAssets: marked.map(spanOf),
    hidings: takeHidings(page),
    olderAssets: marked.length ? [] : older.map(spanOf),
    isOlderBuild:
      hasOlderAssets &&
      (inserted.length > 0 || (hasOlderScript && elements.some(isFilledAsBefore))),
    hasOlderScript,
    hasOwnScript: scripts.some(isOwn),
    hasOwnStylesheet: stylesheets.some(isOwn),
    linksCopies: [...stylesheets, ...scripts].some(
      (tag) => !isMarkedAsset(tag) && (isOwn(tag) || marked.length > 0) && leadsToCopy(tag),
    ),
  };
  const crumbs = elements.flatMap(({ children }) => children.filter(isTag).filter(isBuilt));
  page.detach([...crumbs, ...inserted, ...lists, ...marked, ...older]);
  return { ...marks, shape: page.shape };
}

/** Where one page shows that an earlier release has built the site, all such tags in it are the command's. */
export const isOlderSite = (pages: readonly (Marks | undefined)[]): boolean =>
  pages.some((marks) => marks?.isOlderBuild);

/** For sorting. The pages that tell come last, so that a run which is killed leaves one. */
export const olderBuildsLast = (a: Marks, b: Marks): number =>
  Number(a.isOlderBuild) - Number(b.isOlderBuild);
