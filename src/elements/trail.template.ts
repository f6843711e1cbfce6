import { html, nothing, type TemplateResult } from 'lit';
import type { Attributes } from '../core/crumb.js';
import { attributed, filled, showing, styled, type Filling } from './directives.js';
import { classNames } from './dom.js';
import type { Item } from './item.js';
import type { View } from './view.js';

// White space in these templates would become nodes, so lines only break inside tags.

const separatorOf = (content: Filling | undefined): unknown =>
  content === undefined
    ? nothing
    : html`<div part="separator" aria-hidden="true" ${filled(content)}></div>`;

/** The blank description keeps Chromium from speaking the tooltip after the label. */
const withTooltip = ({ crumb, attributes, linked }: Item): Attributes =>
  attributes.title
    ? attributes
    : { title: crumb.label, 'aria-description': linked && ' ', ...attributes };

/** One crumb. A separator goes with the crumb nearer the root. */
function entry(view: View, item: Item, index: number): TemplateResult {
  const { snapshot, layout } = view;
  const { linked, element, content, crumb } = item;
  const attributes = attributed(
    layout.states[index] === 'shortened' ? withTooltip(item) : item.attributes,
  );
  const slotted = showing(
    content === element ? { child: element, fallback: crumb.label } : { fallback: content },
  );
  const body = linked
    ? html`<a ${attributes}><slot name="crumb" ${slotted}></slot></a>`
    : html`<span ${attributes}><slot name="crumb" ${slotted}></slot></span>`;
  const isLast = index === snapshot.items.length - 1 || view.isListed(index);
  return html`<li part="item" class=${view.classesOf(index)}
    >${body}${isLast ? nothing : separatorOf(snapshot.separator)}</li>`;
}

const moreEntry = ({ snapshot, isMenuOpen }: View, listed: unknown[]): TemplateResult =>
  html`<li part="item" class="more"
    ><button
      part="overflow-button"
      popovertarget="menu"
      aria-expanded=${isMenuOpen}
      aria-label=${snapshot.words.more}
    >…</button
    ><ol part="overflow-menu" id="menu" role="list" popover
      >${listed}</ol
    >${separatorOf(snapshot.separator)}</li>`;

/** The list's children: the crumbs before the button, the button, and the crumbs after it. */
function listContent(view: View): unknown[] {
  const { from, to, buttonIndex } = view.layout;
  const entries = view.snapshot.items.map((item, i) => entry(view, item, i));
  // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
  const line = entries.map((one, i) => (view.isListed(i) ? nothing : one));
  const listed = view.isMenuOpen ? view.inOrder(entries.slice(from, to)) : [];
  return view.inOrder([
    view.inOrder(line.slice(0, buttonIndex)),
    from < to ? moreEntry(view, listed) : nothing,
    view.inOrder(line.slice(buttonIndex)),
  ]);
}

export function trailTemplate(view: View): unknown {
  const { host, snapshot, layout } = view;
  if (!snapshot.items.length) return nothing;
  const content = listContent(view);
  // Safari takes the role from a list without markers, unless it is spelled out.
  const list =
    host.list === 'ul'
      ? html`<ul part="list" class="list" role="list">${content}</ul>`
      : html`<ol part="list" class="list" role=${host.list === 'inline' ? 'none' : 'list'}>${content}</ol>`;
  const classes = classNames(
    'row',
    view.isUnfolded ? `${layout.classes.replace('tight', '')} wrap unfolded` : layout.classes,
    snapshot.separator === '' && 'usual-separator',
  );

  // The host is the landmark.
  return html`<nav part="nav" role="none" ${styled(layout.style ?? '')}
    ><div class=${classes}>${snapshot.before}${list}${snapshot.after}</div
  ></nav>`;
}
