import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { clipped, closest, isMain, isNavigation, parentOf } from './parsed-page.js';

// What an element is for, as far as markup alone can tell: the command reads no stylesheet.

const NEVER_SHOWN =
  /^(noscript|iframe|template|svg|math|object|noframes|noembed|head|script|style)$/;
const POP_UP =
  /(^|[\s_-])(pop-?up|popover|modal|dialog|tooltip|sr-only|visually-hidden)($|[\s_-])/i;
const CONTROL = /^(button|label|summary|select|textarea)$/;
const AROUND_CONTENT =
  /(^|[\s_-])(nav\w*|menu\w*|\w*sidebar|toolbar|toc|banner|bread-?crumbs?|search|skip|masthead)($|[\s_-])/i;

export const namesOf = ({ attribs }: Element): string =>
  `${attribs.id ?? ''} ${attribs.class ?? ''}`;

/** 1 for an `<h1>`, and 0 for what is no heading. */
export const rankOf = ({ name }: Element): number => Number(/^h([1-6])$/.exec(name)?.[1] ?? 0);

/** A page that hides its body shows it once its script has run. */
const isWholePage = ({ name }: Element): boolean => name === 'body' || name === 'html';

function hidesItself(element: Element): boolean {
  const { name, attribs } = element;
  const parent = parentOf(element);
  const isShut = parent?.name === 'details' && !('open' in parent.attribs) && name !== 'summary';
  return (
    NEVER_SHOWN.test(name) ||
    isShut ||
    'hidden' in attribs ||
    'popover' in attribs ||
    attribs['aria-hidden'] === 'true' ||
    name === 'dialog' ||
    /^(alert)?dialog$/.test(attribs.role ?? '') ||
    /display\s*:\s*none|visibility\s*:\s*hidden/i.test(attribs.style ?? '')
  );
}

/** Whether the markup says that a visitor does not see an element when the page opens. */
export function isHidden(element: Element): boolean {
  const found = closest(element, (one) => isWholePage(one) || hidesItself(one));
  return !!found && !isWholePage(found);
}

/** Whether a box around an element is named like one that a stylesheet hides. */
export function isInPopUp(element: Element): boolean {
  const ends = (one: Element): boolean => isWholePage(one) || isMain(one);
  const found = closest(parentOf(element), (one) => ends(one) || POP_UP.test(namesOf(one)));
  return !!found && !ends(found);
}

export const isControl = ({ name, attribs }: Element): boolean =>
  CONTROL.test(name) || (name === 'a' && 'href' in attribs) || attribs.role === 'button';

/** A trail must not stand in these, however deep. */
export const shutsOutTrails = (element: Element): boolean =>
  isControl(element) || element.name === 'astro-island' || element.name === 'bc-trail';

/** Such an element's children are of one kind, or are text. */
export const takesNoBlocks = ({ name }: Element): boolean =>
  /^(ul|ol|menu|dl|table|tbody|thead|tfoot|tr|hgroup|h[1-6]|html|head|frameset)$/.test(name);

/** Whether a style or a well-known class sets an element's children side by side. */
export function isRow({ attribs: { style = '', class: classes = '' } }: Element): boolean {
  const isFlexible =
    /display\s*:\s*(inline-)?(flex|grid)/i.test(style) ||
    /(^|[\s:])((d|is|sl|inline)-)?(flex|grid)($|\s)/.test(classes);
  const isColumn = /flex-(direction|flow)\s*:\s*column/i.test(style) || /flex-col/.test(classes);
  return isFlexible && !isColumn;
}

/** Whether an element is part of the site's frame, or shows nothing. */
export const isAroundContent = (element: Element): boolean =>
  isNavigation(element) ||
  /^(footer|form|button|bc-trail)$/.test(element.name) ||
  AROUND_CONTENT.test(namesOf(element)) ||
  POP_UP.test(namesOf(element)) ||
  hidesItself(element);

/** Enough of a box to tell what it holds. */
const MAX_WEIGHED_NODES = 300;

/** Whether a node has words of the page's own, and more of them than in its links. */
export function hasProse(node: AnyNode): boolean {
  let weight = 0;
  const pending: [AnyNode, number][] = [[node, 1]];
  for (let left = MAX_WEIGHED_NODES; pending.length && left > 0; left--) {
    const [one, sign] = pending.pop()!;
    if (isText(one))
      weight += sign * clipped(one.data).replace(/&\w+;|[^\w\x80-\uffff]/g, '').length;
    if (!isTag(one) || isAroundContent(one)) continue;
    for (const child of one.children.slice(0, left).reverse())
      pending.push([child, isControl(one) ? -1 : sign]);
  }
  return weight > 0;
}
