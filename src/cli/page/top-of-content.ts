import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { isLink } from '../readers/step.js';
import { closest, findIn, isMain, parentOf, type ParsedPage } from './parsed-page.js';
import {
  hasProse,
  isAroundContent,
  isControl,
  isRow,
  rankOf,
  shutsOutTrails,
  takesNoBlocks,
} from './regions.js';

// From a page's heading to the place of its trail: out of what cannot hold one, and then up past
// the text that comes before it.

const INLINE_OR_ITEM = /^(a|span|font|b|i|em|strong|p|li|dt|dd)$/;

const hasText = (node: AnyNode): boolean =>
  isText(node) ? /\S/.test(node.data) : isTag(node) && !isAroundContent(node);

function siblingsBefore(node: AnyNode): AnyNode[] {
  const siblings = node.parent?.children ?? [];
  return siblings.slice(0, siblings.indexOf(node));
}

const otherChildren = (child: AnyNode): Element[] =>
  (child.parent?.children ?? []).filter(isTag).filter((one) => one !== child);

/** A heading and a button, with no text, are most often set in one line. */
function isTitleBar(child: AnyNode): boolean {
  const others = otherChildren(child);
  const isButton = (one: Element): boolean =>
    (isControl(one) && one.name !== 'a') ||
    /(^|\s)(btn|button)($|\s)/.test(one.attribs.class ?? '');
  return others.length < 4 && others.some((one) => findIn(one, isButton)) && !others.some(hasProse);
}

/** Whether a box is one of a list of like ones, each with a heading for some other page. */
function isCard(box: Element, heading: Element): boolean {
  const isLikeCard =
    /^(article|li)$/.test(box.name) ||
    /card|teaser/.test(box.attribs.class ?? '') ||
    !!(findIn(heading, isLink) ?? closest(heading, isLink));
  const isTwin = (other: Element): boolean =>
    other.name === box.name &&
    other.attribs.class?.split(' ')[0] === box.attribs.class?.split(' ')[0] &&
    !!findIn(other, ({ name }) => name === heading.name);
  return isLikeCard && otherChildren(box).slice(0, 3).some(isTwin);
}

/** The outermost element around `inner`, up to the page's main part, that passes `test`. */
function outermost(inner: Element, test: (element: Element) => boolean): Element | undefined {
  let found: Element | undefined;
  for (let at = parentOf(inner); at && at.name !== 'body'; at = parentOf(at)) {
    if (at.name === 'main') break;
    if (test(at)) found = at;
  }
  return found;
}

/** The nearest of a node and its ancestors that a trail can stand before. */
function hoist(from: AnyNode): AnyNode | undefined {
  let block = from;
  for (let parent = parentOf(block); parent; parent = parentOf(block)) {
    const isFrame = parent.name === 'body' || isMain(parent);
    const leaves =
      takesNoBlocks(parent) ||
      isRow(parent) ||
      (!isFrame && isTitleBar(block)) ||
      // An unclosed one may hold the rest of the page.
      (INLINE_OR_ITEM.test(parent.name) && !siblingsBefore(block).some(hasProse));
    if (!leaves || parent.name === 'html' || parent.name === 'head') return block;
    if (parent.name === 'body') return undefined;
    block = parent;
  }
  return block;
}

/** Into a wrapper, whose padding the trail should share. */
function descend(node: AnyNode): AnyNode {
  let at = node;
  while (isTag(at) && /^(div|section|header)$/.test(at.name) && !isRow(at)) {
    const first = at.children.find(hasText);
    // A box with a class of its own around bare text is a note or a badge.
    if (!first || !isTag(first) || /note|alert|warn|admonition/.test(at.attribs.class ?? '')) break;
    at = first;
  }
  return at;
}

/** The first of the page's own text before `block`, or else `block`. */
function firstContent(block: AnyNode, heading: Element, isTitle: boolean): AnyNode {
  const main = closest(parentOf(block), isMain);
  const isParagraph = (node: AnyNode): boolean =>
    !isTag(node) || node.name === 'p' || (!isTitle && !!findIn(node, ({ name }) => name === 'p'));
  // Without a main part, only paragraphs tell the page's text from the site's.
  const isContent = (node: AnyNode): boolean =>
    hasProse(node) && (!!main || (isParagraph(node) && !(isTag(node) && isBanner(node))));
  const outranks = (one: Element): boolean => rankOf(one) > 0 && rankOf(one) < rankOf(heading);

  let first = block;
  for (let at: AnyNode | undefined = block; at && at !== main; at = parentOf(at)) {
    const before = siblingsBefore(at);
    // A higher heading that is not the page's own is the site's name.
    const siteName =
      rankOf(heading) > 1 ? before.findLastIndex((node) => findIn(node, outranks)) : -1;
    if (siteName >= 0 && isTitle) break;
    const found = before.slice(siteName + 1).find(isContent);
    if (found && !isRow(parentOf(at) ?? heading)) first = descend(found);
    if (isTitle || siteName >= 0 || parentOf(at)?.name === 'body') break;
  }
  return first;
}

/** The page's own table of contents, if that stands right before `node`. As a disclosure, it is no sidebar. */
function contentsBefore(node: AnyNode): Element | undefined {
  const shows = (one: AnyNode): boolean => isTag(one) || hasText(one);
  let at: AnyNode | undefined = node;
  while (at && !siblingsBefore(at).some(shows)) at = parentOf(at);
  // Outside the main part, a layout may have put it anywhere.
  if (at && closest(parentOf(at), isMain) !== closest(parentOf(node), isMain)) return undefined;
  const before = at && siblingsBefore(at).findLast(shows);
  if (!before || !isTag(before) || before.name !== 'details') return undefined;
  return findIn(before, ({ name }) => name === 'a')?.attribs.href?.startsWith('#')
    ? before
    : undefined;
}

const isBanner = ({ name, attribs }: Element): boolean =>
  name === 'header' || /head/i.test(`${attribs.id} ${attribs.class}`);

/**
 * Where the trail goes in a page that has this heading. `isTitle` says that the heading names the
 * whole page, and so is near the top. Gives nothing if no place is safe.
 */
export function topOfContent(
  page: ParsedPage,
  heading: Element,
  isTitle: boolean,
): number | undefined {
  const card = outermost(heading, (box) => isCard(box, heading));
  // The cards' own box may be a grid.
  const list = card && parentOf(card);
  const inner = list && list.name !== 'body' && !isMain(list) ? list : (card ?? heading);
  const outer = outermost(inner, shutsOutTrails) ?? inner;
  if (closest(parentOf(outer), shutsOutTrails)) return undefined;

  const block = hoist(outer);
  if (!block) return undefined;
  const content = firstContent(block, heading, isTitle && !card);
  const first = hoist(contentsBefore(content) ?? content);
  return first && page.startOf(first);
}
