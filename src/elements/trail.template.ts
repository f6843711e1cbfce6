import { html, nothing, type TemplateResult } from 'lit';
import { classNames } from './dom.js';
import { createSeparator, Entry } from './entry.js';
import type { View } from './view.js';

// White space in these templates would become nodes, so lines only break inside tags.

function moreEntry(view: View, listed: unknown[]): TemplateResult {
  const { separator } = view.snapshot;
  const box = separator === undefined ? undefined : (view.moreSeparator ??= createSeparator());
  box?.fill(separator ?? '');
  return html`<li part="item" class="more"
    ><button
      part="overflow-button"
      popovertarget="menu"
      aria-expanded=${view.isMenuOpen}
      aria-label=${view.snapshot.words.more}
    >…</button
    ><ol part="overflow-menu" id="menu" role="list" popover
      >${listed}</ol
    >${box?.element}</li>`;
}

/** The list's children: the crumbs before the button, the button, and the crumbs after it. */
function listContent(view: View): unknown[] {
  const { from, to, buttonIndex } = view.layout;
  const entries = view.entries.map(({ element }) => element);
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
  const { items, separator } = snapshot;
  view.entries = items.map((item, i) => {
    const entry = view.entries[i] ?? new Entry();
    const isListed = view.isListed(i);
    // A separator goes with the crumb nearer the root.
    const after = isListed || i === items.length - 1 ? undefined : separator;
    entry.draw(item, view.classesOf(i), layout.states[i] === 'shortened', after);
    return entry;
  });
  if (!items.length) return nothing;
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
  return html`<nav part="nav" role="none" .style=${layout.style ?? ''}
    ><div class=${classes}>${snapshot.before}${list}${snapshot.after}</div
  ></nav>`;
}
