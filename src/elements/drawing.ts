import { Box } from './box.js';
import { classNames } from './dom.js';
import { createSeparator, Entry } from './entry.js';
import type { View } from './view.js';

/** Gives `parent` these children. One that is in its place is not moved, and so keeps the focus. */
function setChildren(parent: Element, wanted: (Element | false | undefined)[]): void {
  const children = new Set(wanted);
  for (const child of [...parent.children]) if (!children.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else if (child) parent.insertBefore(child, next);
  }
}

/** Gives the function that draws the `<li>` with the button, and with these crumbs in its menu. */
function moreDrawer(view: View): (listed: Element[]) => Element {
  const { element } = new Box('li', { part: 'item', class: 'more' });
  const button = new Box('button');
  const menu = new Box('ol', { part: 'overflow-menu', id: 'menu', role: 'list', popover: true });
  const sign = createSeparator();
  return (listed) => {
    const { separator, words } = view.snapshot;
    button.set({
      part: 'overflow-button',
      popovertarget: 'menu',
      'aria-expanded': String(view.isMenuOpen),
      'aria-label': words.more,
    });
    button.fill('…');
    setChildren(menu.element, listed);
    sign.fill(separator ?? '');
    setChildren(element, [button.element, menu.element, separator !== undefined && sign.element]);
    return element;
  };
}

function drawEntries(view: View): Entry[] {
  const { items, separator } = view.snapshot;
  return items.map((item, i) => {
    const entry = view.entries[i] ?? new Entry();
    // A separator goes with the crumb nearer the root.
    const hasSeparator = i < items.length - 1 && !view.isListed(i);
    const isShortened = view.layout.states[i] === 'shortened';
    entry.draw(item, view.classesOf(i), isShortened, hasSeparator ? separator : undefined);
    return entry;
  });
}

/** Gives the function that draws a view. It keeps the nodes for the next time. */
export function drawerFor(view: View): () => Element | undefined {
  const nav = new Box('nav');
  const row = new Box('div');
  let list: Box | undefined;
  let drawMore: ReturnType<typeof moreDrawer> | undefined;

  function drawList(): Element {
    const { from, to, buttonIndex } = view.layout;
    const kind = view.host.list;
    const tag = kind === 'ul' ? kind : 'ol';
    if (list?.element.localName !== tag) list = new Box(tag);
    // Safari takes the role from a list without markers, unless it is spelled out.
    list.set({ part: 'list', class: 'list', role: kind === 'inline' ? 'none' : 'list' });

    const line: Element[] = view.entries.map(({ element }) => element);
    // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
    const listed = view.isMenuOpen ? line.splice(from, to - from) : [];
    drawMore = from < to ? (drawMore ?? moreDrawer(view)) : undefined;
    if (drawMore)
      line.splice(view.isMenuOpen ? from : buttonIndex, 0, drawMore(view.inOrder(listed)));
    setChildren(list.element, view.inOrder(line));
    return list.element;
  }

  return () => {
    const { items, separator, before, after } = view.snapshot;
    const { classes, style } = view.layout;
    view.entries = drawEntries(view);
    setChildren(row.element, [before, drawList(), after]);
    row.set({
      class: classNames(
        'row',
        view.isUnfolded ? `${classes.replace('tight', '')} wrap unfolded` : classes,
        separator === '' && 'usual-separator',
      ),
    });
    // The host is the landmark.
    nav.set({ part: 'nav', role: 'none', style });
    nav.fill(row.element);
    return items.length ? nav.element : undefined;
  };
}
