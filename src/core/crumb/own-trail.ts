import { collapseSpaces } from '../text.js';
import { is, isHidden, LINK, readContent, TEXT_NODE, type MarkupNode } from './content.js';

// Reads a breadcrumb that a gem, a CMS or a template has written, for the element and the command.
// The crumbs are the items of its list. Without a list, they are what stands between its separators.

/** One crumb of a page's own trail. */
export interface OwnCrumb<Node> {
  /** Empty for a link that is only an icon, and has no name. */
  readonly label: string;
  readonly link?: Node;
  /** The markup says that this is the current page. */
  readonly isMarked?: boolean;
  /** The nodes that its words are in. */
  readonly textNodes: readonly Node[];
}

export interface OwnTrail<Node> {
  readonly crumbs: readonly OwnCrumb<Node>[];
  /** The text between them, if they have one. */
  readonly separator: string | undefined;
}

type Parent<Node> = Pick<MarkupNode<Node>, 'childNodes'>;

/** A link, an element without one, or bare text. */
interface Piece<Node> extends OwnCrumb<Node> {
  readonly isBare?: boolean;
}

/** What separators are made of: slashes, dashes, dots, chevrons, arrows, and the glyphs of icon fonts. */
const SIGNS = '[-/\\\\|:~<>«»‹›·•–—←-⇿▶-◄❬-❱➔-➾⟨⟩〉＞／\ue000-\uf8ff]+';
const LEADING_SIGN = RegExp(`^\\s*(${SIGNS}|[^\\s\\p{L}\\p{N}]+(?=\\s|$))`, 'u');
const EDGE_SIGNS = RegExp(`^(?:${SIGNS}(?:\\s+|$))+|\\s${SIGNS}$`, 'g');
const WORD = /[\p{L}\p{N}]/u;

const LIST = 'ol,ul,[role=list]';
const ITEM = 'li,[role=listitem]';
const NO_CRUMB = 'script,style,template,[popover],[role=menu],.dropdown-menu';
const OFF_SCREEN =
  /sr-only|for-sr|visually-?hidden|hidden-visually|screen-?reader|invisible|offscreen/i;

/** A longer text is a sentence, and the markup no trail. */
const MAX_LENGTH = 500;

const classOf = (node: MarkupNode<unknown>): string => node.getAttribute?.('class') ?? '';

/** Marks of direction and no-break spaces stand around separators too. */
const plain = (text: string): string =>
  collapseSpaces(text.replace(/[\u200e\u200f]/g, '').replace(/\s/g, ' '));

const withoutSigns = (text: string): string => plain(text).replace(EDGE_SIGNS, '');

/** Such as "You are here:". */
const isPretext = (text: string): boolean => /[:：]$/.test(plain(text));

/** An icon font may spell its icon as a word, such as "chevron_right". */
const isLigature = <Node extends MarkupNode<Node>>(node: Node): boolean =>
  /icon|symbol/.test(classOf(node)) &&
  is(node, 'i,span') &&
  /^[a-z_]+$/.test(readContent(node).text);

const isUnseen = <Node extends MarkupNode<Node>>(node: Node): boolean =>
  OFF_SCREEN.test(classOf(node)) || isLigature(node);

/** The outermost elements below a node that match, as far as a visitor gets them. */
function findAll<Node extends MarkupNode<Node>>(parent: Parent<Node>, selectors: string): Node[] {
  return [...parent.childNodes].flatMap((node) =>
    isHidden(node) || is(node, NO_CRUMB)
      ? []
      : is(node, selectors)
        ? node
        : findAll(node, selectors),
  );
}

const saysCurrent = (node: MarkupNode<unknown> | undefined): boolean =>
  !!node &&
  ((node.getAttribute?.('aria-current') ?? 'false') !== 'false' ||
    /(^|[\s_-])(active|current)($|\s)/.test(classOf(node)));

/** An element as one crumb. Words for screen readers count only where a visitor sees none. */
function toPiece<Node extends MarkupNode<Node>>(node: Node, link?: Node): Piece<Node> {
  const { text, textNodes } = readContent(link ?? node, isUnseen);
  const names = link
    ? [
        text,
        readContent(link, isLigature).text,
        link.getAttribute?.('aria-label'),
        link.getAttribute?.('title'),
      ]
    : [];
  const label =
    names.find((name) => name && WORD.test(name)) ?? (link || textNodes.length ? text : '');
  const isMarked = [node, link, ...findAll(node, '[aria-current]')].some(saysCurrent);
  return { label: plain(label), link, isMarked, textNodes };
}

function piecesOf<Node extends MarkupNode<Node>>(parent: Parent<Node>): Piece<Node>[] {
  return [...parent.childNodes].flatMap((node): Piece<Node> | Piece<Node>[] => {
    if (node.nodeType === TEXT_NODE)
      return plain(node.nodeValue ?? '')
        ? { label: node.nodeValue!, textNodes: [node], isBare: true }
        : [];
    if (!node.matches || is(node, NO_CRUMB) || OFF_SCREEN.test(classOf(node))) return [];
    // What is not read may still be a separator.
    if (isHidden(node) || isLigature(node))
      return { label: LEADING_SIGN.exec(readContent(node).text)?.[1] ?? '', textNodes: [] };
    if (is(node, LINK)) return toPiece(node, node);
    return findAll(node, LINK).length ? piecesOf(node) : toPiece(node);
  });
}

/** The sign that follows a link, or else one that stands alone. */
function separatorIn(pieces: readonly Piece<unknown>[]): string | undefined {
  const signs = pieces.map(({ label, link, isBare }) => {
    const text = plain(label);
    const sign = link ? undefined : LEADING_SIGN.exec(text)?.[1];
    return sign && (isBare || !WORD.test(text) || text[sign.length] === ' ') ? sign : undefined;
  });
  return (
    signs.find((sign, i) => sign && pieces[i - 1]?.link) ??
    signs.find((sign) => sign && RegExp(SIGNS).test(sign))
  );
}

/** Only bare text is split, and only by the trail's own separator with space around it: "AC/DC" is one label. */
function split({ label, isBare }: Piece<unknown>, separator: string): string[] {
  const text = plain(label);
  const start = text.startsWith(separator) && (isBare || !WORD.test(text[separator.length] ?? ''));
  const end =
    text.endsWith(separator) &&
    (text === separator || text.endsWith(` ${separator}`) || (isBare && separator !== '/'));
  const inner = text.slice(start ? separator.length : 0, end ? -separator.length : undefined);
  const parts =
    isBare || start || end
      ? inner.split(/^[!-~]/.test(separator) ? ` ${separator} ` : separator)
      : [inner];
  return [...(start ? [''] : []), ...parts, ...(end ? [''] : [])];
}

/** Without a typed separator, an icon or a stylesheet parts one element from the next. */
function startsRun(
  piece: Piece<unknown>,
  last: Piece<unknown> | undefined,
  separator: string | undefined,
): boolean {
  if (separator) return !!(last?.link && piece.link);
  const isIcon = !piece.link && !piece.label;
  return isIcon || !!last?.link || !(last?.isBare || piece.isBare);
}

function fromLine<Node extends MarkupNode<Node>>(root: Parent<Node>): OwnTrail<Node> | undefined {
  const pieces = piecesOf(root);
  const separator = separatorIn(pieces);
  /** What stands between two separators. */
  const runs: Piece<Node>[][] = [[]];
  for (const piece of pieces) {
    if (startsRun(piece, runs.at(-1)!.at(-1), separator)) runs.push([]);
    for (const [i, label] of (separator && !piece.link
      ? split(piece, separator)
      : [piece.label]
    ).entries()) {
      if (i) runs.push([]);
      if (piece.link || withoutSigns(label)) runs.at(-1)!.push({ ...piece, label });
    }
  }
  const crumbs = runs.flatMap((run): OwnCrumb<Node>[] => {
    const links = run.filter(({ link }) => link);
    if (links.length || !run.length) return links;
    const label = run.map((piece) => piece.label).join(' ');
    return [
      {
        label,
        textNodes: run.flatMap((piece) => piece.textNodes),
        isMarked: run.some((piece) => piece.isMarked),
      },
    ];
  });
  // A link in a sentence has words before it, and no separator.
  const isProse =
    !separator && runs.some(([first, next]) => next?.link && !isPretext(first!.label));
  return isProse ? undefined : { crumbs, separator };
}

function fromList<Node extends MarkupNode<Node>>(list: Node): OwnTrail<Node> {
  const items = findAll(list, ITEM).filter((item) => !OFF_SCREEN.test(classOf(item)));
  const crumbs = items.map((item) => toPiece(item, readContent(item).link));
  return { crumbs, separator: separatorIn(piecesOf(list)) };
}

/** A theme may put a link to the page's source after the page. */
const isAside = ({ link }: OwnCrumb<MarkupNode<unknown>>): boolean =>
  /nofollow/.test(link?.getAttribute?.('rel') ?? '');

function tidied<Node extends MarkupNode<Node>>(all: readonly OwnCrumb<Node>[]): OwnCrumb<Node>[] {
  const crumbs = all
    .filter(({ label, link }, i) => link || (withoutSigns(label) && (i > 0 || !isPretext(label))))
    .map((crumb) => ({ ...crumb, label: withoutSigns(crumb.label) }));
  const page = crumbs.findLastIndex(({ link }) => !link);
  return page >= 0 && (crumbs[page]!.isMarked || crumbs.slice(page + 1).every(isAside))
    ? crumbs.slice(0, page + 1)
    : crumbs;
}

/** Nothing if the markup is no trail, as with a sentence, a table or a menu of several lists. */
export function readOwnTrail<Node extends MarkupNode<Node>>(
  root: Parent<Node>,
): OwnTrail<Node> | undefined {
  const lists = findAll(root, LIST);
  const trail = lists[0] ? fromList(lists[0]) : fromLine(root);
  const isOther =
    lists.filter((list) => findAll(list, LINK).length).length > 1 ||
    findAll(root, 'table,form').length > 0;
  if (!trail || isOther || trail.crumbs.some(({ label }) => label.length > MAX_LENGTH))
    return undefined;
  return { crumbs: tidied(trail.crumbs), separator: trail.separator };
}
