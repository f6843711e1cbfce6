import type { Attributes } from '../core/crumb/types.js';
import { isString } from '../core/guards.js';
import { classNames } from './dom.js';
import type { Item } from './item.js';
import type { View } from './view.js';

/** The blank description keeps Chromium from speaking the tooltip after the label. */
const withTooltip = ({ crumb, attributes, linked }: Item): Attributes =>
  attributes.title
    ? attributes
    : { 'aria-description': linked && ' ', ...attributes, title: crumb.label };

function drawSeparator(
  { pen, snapshot: { separator } }: View,
  owner: string | number,
): Node | false {
  return (
    separator !== undefined &&
    pen.draw('div', owner, { part: 'separator', 'aria-hidden': 'true' }, [
      isString(separator) ? separator : pen.keep(separator.key, owner, separator.make),
    ])
  );
}

/** A crumb's link or text. */
function drawBody({ pen, layout }: View, item: Item, index: number): HTMLElement {
  const { linked, element, content, crumb } = item;
  const attributes = layout.states[index] === 'shortened' ? withTooltip(item) : item.attributes;
  return pen.draw(linked ? 'a' : 'span', index, attributes, [
    content === element
      ? pen.slot(index, element, crumb.label)
      : pen.slot(index, undefined, content),
  ]);
}

/** The button, with these crumbs in its menu. */
function drawMore(view: View, listed: Element[]): HTMLElement {
  const { pen, snapshot, isMenuOpen } = view;
  const button = {
    part: 'overflow-button',
    popovertarget: 'menu',
    'aria-expanded': String(isMenuOpen),
    'aria-label': snapshot.words.more,
  };
  const menu = { part: 'overflow-menu', id: 'menu', role: 'list', popover: true };
  return pen.draw('li', 'more', { part: 'item', class: 'more' }, [
    pen.draw('button', 'more', button, ['…']),
    pen.draw('ol', 'more', menu, view.inOrder(listed)),
    drawSeparator(view, 'more'),
  ]);
}

function drawList(view: View): HTMLElement {
  const { pen, bodies, isMenuOpen } = view;
  const { from, to, buttonIndex } = view.layout;
  const { list } = view.host;
  const line = bodies.map((body, i) =>
    pen.draw('li', i, { part: 'item', class: view.classesOf(i) || undefined }, [
      body,
      // A separator goes with the crumb nearer the root.
      i < bodies.length - 1 && !view.isListed(i) && drawSeparator(view, i),
    ]),
  );
  // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
  const listed = isMenuOpen ? line.splice(from, to - from) : [];
  if (from < to) line.splice(isMenuOpen ? from : buttonIndex, 0, drawMore(view, listed));
  // Safari takes the role from a list without markers, unless it is spelled out.
  const attributes = { part: 'list', class: 'list', role: list === 'inline' ? 'none' : 'list' };
  return pen.draw(list === 'ul' ? list : 'ol', 'list', attributes, view.inOrder(line));
}

function drawNav(view: View): HTMLElement {
  const { pen, isUnfolded } = view;
  const { separator, before, after } = view.snapshot;
  const { classes, style } = view.layout;
  const rowClasses = classNames(
    'row',
    isUnfolded ? `${classes.replace('tight', '')} wrap unfolded` : classes,
    separator === '' && 'usual-separator',
  );
  // The host is the landmark.
  return pen.draw('nav', 'row', { part: 'nav', role: 'none', style }, [
    pen.draw('div', 'row', { class: rowClasses }, [before?.(), drawList(view), after?.()]),
  ]);
}

/** Draws the snapshot in its layout. Without crumbs there is nothing to draw. */
export function drawTrail(view: View): HTMLElement | undefined {
  view.bodies = view.snapshot.items.map((item, i) => drawBody(view, item, i));
  const nav = view.bodies[0] && drawNav(view);
  view.pen.lift();
  return nav;
}
