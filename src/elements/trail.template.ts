import { html, nothing, type TemplateResult } from 'lit';
import type { Attributes } from '../core/crumb.js';
import { filled, holding, showing, styled, type Filling } from './directives.js';
import type { Item } from './item.js';
import type { Layout } from './layout/fit.js';
import { withPageStyles } from './page-styles.js';
import type { View } from './view.js';

// White space in these templates would become nodes, so lines only break inside tags.

/** The content of each separator; nothing for no separators. Empty leaves it to the stylesheet. */
function separatorContent({ host, snapshot }: View): Filling | undefined {
  const { separator: own } = snapshot.extras;
  if (own) return { key: own.outerHTML, make: () => withPageStyles(own.cloneNode(true), host) };
  const { separator } = host;
  return separator === '' ? undefined : (separator ?? '');
}

/** One crumb. Its four forms are each flat, since a nested template adds to the time to mount. */
function entry(
  item: Item,
  state: string,
  attributes: Attributes,
  separator?: Filling,
): TemplateResult {
  const { linked, element, content, crumb } = item;
  const isSlotted = content === element;
  const parts = holding({
    classes: `${item.classes} ${state}`.trim(),
    attributes,
    separator,
    child: isSlotted ? element : undefined,
    fallback: isSlotted ? crumb.label : content,
  });

  if (separator === undefined) {
    return linked
      ? html`<li part="item" ${parts}><a><slot></slot></a></li>`
      : html`<li part="item" ${parts}><span><slot></slot></span></li>`;
  }
  return linked
    ? html`<li part="item" ${parts}><a><slot></slot></a><div part="separator" aria-hidden="true"></div></li>`
    : html`<li part="item" ${parts}><span><slot></slot></span><div part="separator" aria-hidden="true"></div></li>`;
}

/** The blank description keeps Chromium from speaking the tooltip after the label. */
const withTooltip = ({ crumb, attributes, linked }: Item): Attributes =>
  attributes.title
    ? attributes
    : { title: crumb.label, 'aria-description': linked && ' ', ...attributes };

/** The crumbs of the line, root first. A separator goes with the crumb nearer the root. */
function lineEntries(
  view: View,
  layout: Layout,
  isMenuOpen: boolean,
  separator?: Filling,
): unknown[] {
  const { host, snapshot } = view;
  const { items, extras } = snapshot;
  const lastIndex = items.length - 1;
  const hasPretext = extras.pretext || host.pretext;
  const firstIndex = host.reverse ? lastIndex : 0;

  return items.map((item, i) => {
    const isHidden =
      layout.back === undefined ? i >= layout.from && i < layout.to : i !== layout.back;
    // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
    if (isHidden && isMenuOpen) return nothing;

    const isShortened = layout.shortened.includes(i);
    let state = isHidden ? 'hidden' : isShortened ? 'shortened' : '';
    if (i === layout.back) state += ' back';
    if (i === firstIndex && !hasPretext) state += ' first';
    const attributes = isShortened ? withTooltip(item) : item.attributes;
    return entry(item, state, attributes, i === lastIndex ? undefined : separator);
  });
}

function moreEntry(
  view: View,
  listed: unknown,
  isMenuOpen: boolean,
  separator?: Filling,
): TemplateResult {
  return html`<li part="item" class="more"
    ><button
      part="overflow-button"
      popovertarget="menu"
      aria-expanded=${isMenuOpen}
      aria-label=${view.snapshot.names.more}
    >…</button
    ><ol part="overflow-menu" id="menu" role="list" popover
      >${listed}</ol
    >${separator === undefined ? nothing : html`<div part="separator" aria-hidden="true" ${filled(separator)}></div>`}</li>`;
}

/** The list's children: the crumbs before the button, the button, and the crumbs after it. */
function listContent(view: View, layout: Layout, isMenuOpen: boolean): unknown[] {
  const inOrder = <T>(parts: T[]): T[] => (view.host.reverse ? parts.reverse() : parts);
  const separator = separatorContent(view);
  const entries = lineEntries(view, layout, isMenuOpen, separator);

  const behindButton = view.snapshot.items.slice(layout.from, layout.to);
  const listed = isMenuOpen && behindButton.map((item) => entry(item, 'listed', item.attributes));
  const more = behindButton.length
    ? moreEntry(view, listed ? inOrder(listed) : nothing, isMenuOpen, separator)
    : nothing;
  const before = entries.slice(0, layout.buttonIndex);
  const after = entries.slice(layout.buttonIndex);
  return inOrder([inOrder(before), more, inOrder(after)]);
}

function affix({ host, snapshot }: View, name: 'pretext' | 'posttext'): unknown {
  const [text, element] = [host[name], snapshot.extras[name]];
  if (!text && !element) return nothing;
  return html`<span part=${name}><slot name=${name} ${showing({ child: element, fallback: text ?? '' })}></slot></span>`;
}

function rowClasses({ host, snapshot }: View, layout: Layout): string {
  const classes = [
    'row',
    host.overflow,
    host.reverse && 'reverse',
    host.capitalize && 'capitalize',
    layout.squeezed && 'squeezed',
    layout.back !== undefined && 'back-link',
    !snapshot.extras.separator && !host.separator && 'usual-separator',
  ];
  return classes.filter(Boolean).join(' ');
}

export function trailTemplate(view: View, layout: Layout, isMenuOpen: boolean): unknown {
  const { host, snapshot } = view;
  if (!snapshot.items.length) return nothing;
  const [start, more, end] = listContent(view, layout, isMenuOpen);
  // Safari takes the role from a list without markers, unless it is spelled out.
  const list =
    host.list === 'ul'
      ? html`<ul part="list" class="list" role="list">${start}${more}${end}</ul>`
      : html`<ol part="list" class="list" role=${host.list === 'inline' ? 'none' : 'list'}>${start}${more}${end}</ol>`;

  // The landmark's name is up to its controller, since it depends on the page's other trails.
  return html`<nav part="nav" ${styled(layout.style ?? '')}
    ><div class=${rowClasses(view, layout)}>${affix(view, 'pretext')}${list}${affix(view, 'posttext')}</div
  ></nav>`;
}
