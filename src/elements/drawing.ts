import { html, nothing, render } from 'lit';
import { Box } from './box.js';
import { classNames } from './dom.js';
import { createSeparator, Entry } from './entry.js';
import type { View } from './view.js';

// White space in these templates would become nodes, so lines only break inside tags.

/** Gives `parent` these children. One that is in its place is not moved, and so keeps the focus. */
function setChildren(parent: Element, children: Element[]): void {
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
  while (parent.children.length > children.length) parent.lastElementChild?.remove();
}

/** Draws a view, and keeps the nodes for the next time. */
export class Drawing {
  readonly #view: View;
  #list?: Box;
  #more?: Box;
  #moreSeparator?: Box;

  constructor(view: View) {
    this.#view = view;
  }

  render(): unknown {
    const view = this.#view;
    const { snapshot, layout } = view;
    const { items, separator, before, after } = snapshot;
    view.entries = items.map((item, i) => {
      const entry = view.entries[i] ?? new Entry();
      // A separator goes with the crumb nearer the root.
      const hasSeparator = i < items.length - 1 && !view.isListed(i);
      entry.draw(
        item,
        view.classesOf(i),
        layout.states[i] === 'shortened',
        hasSeparator ? separator : undefined,
      );
      return entry;
    });
    const list = this.#drawList();
    const classes = classNames(
      'row',
      view.isUnfolded ? `${layout.classes.replace('tight', '')} wrap unfolded` : layout.classes,
      separator === '' && 'usual-separator',
    );
    // The host is the landmark.
    return items.length
      ? html`<nav part="nav" role="none" .style=${layout.style ?? ''}
          ><div class=${classes}>${before}${list}${after}</div
        ></nav>`
      : nothing;
  }

  #drawList(): Element {
    const view = this.#view;
    const { from, to, buttonIndex } = view.layout;
    const { list } = view.host;
    const tag = list === 'ul' ? list : 'ol';
    if (this.#list?.element.localName !== tag) this.#list = new Box(tag);
    // Safari takes the role from a list without markers, unless it is spelled out.
    this.#list.set({ part: 'list', class: 'list', role: list === 'inline' ? 'none' : 'list' });

    const line = view.entries.map(({ element }) => element);
    // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
    const listed = view.isMenuOpen ? line.splice(from, to - from) : [];
    if (from < to)
      line.splice(view.isMenuOpen ? from : buttonIndex, 0, this.#drawMore(view.inOrder(listed)));
    else {
      this.#more?.element.remove();
      this.#more = undefined;
    }
    setChildren(this.#list.element, view.inOrder(line));
    return this.#list.element;
  }

  #drawMore(listed: Element[]): HTMLElement {
    const { snapshot, isMenuOpen } = this.#view;
    const { separator, words } = snapshot;
    const { element } = (this.#more ??= new Box('li', { part: 'item', class: 'more' }));
    const sign = separator === undefined ? undefined : (this.#moreSeparator ??= createSeparator());
    sign?.fill(separator ?? '');
    render(
      html`<button part="overflow-button" popovertarget="menu" aria-expanded=${isMenuOpen} aria-label=${words.more}
        >…</button
        ><ol part="overflow-menu" id="menu" role="list" popover>${listed}</ol
        >${sign?.element}`,
      element,
    );
    return element;
  }
}
