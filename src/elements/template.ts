import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { isString } from '../core/guards.js';
import type { TrailOptions } from '../core/options/table.js';
import { show, spread } from './directives.js';
import { classNames } from './dom.js';
import { withTooltip } from './shown-crumb.js';
import { classesOf, inOrder, isListed, type RenderState } from './render-state.js';
import type { Affix } from './snapshot.js';

// The lines break inside tags, since a space between two elements would show in the row.

/** The separator after the crumb at `index`. */
function separatorTemplate({ snapshot }: RenderState, index: number): unknown {
  const own = snapshot.shown[index]?.separator;
  const separator = own ?? snapshot.separator;
  if (separator === undefined || own === '') return nothing;
  const content = isString(separator)
    ? show(separator)
    : guard([separator.key], () => show(separator.make()));
  return html`<div part="separator" class=${own ? 'own' : nothing} aria-hidden="true" ${content}></div>`;
}

function crumbTemplate(state: RenderState, index: number): unknown {
  const { shown } = state.snapshot;
  const item = shown[index]!;
  const { linked, element, content, crumb } = item;
  const classes = classesOf(state, index) || nothing;
  const own = state.layout.states[index] === 'shortened' ? withTooltip(item) : item.attributes;
  // Text that is cut takes the focus, so that a key or a tap can unfold it.
  const isCutText = !linked && !item.control && String(classes).includes('shortened');
  const attributes = spread(isCutText ? { ...own, tabindex: 0 } : own);
  const label = content === element ? show(crumb.label, element) : show(content);
  // A separator goes with the crumb nearer the root.
  const separator =
    index < shown.length - 1 && !isListed(state, index) ? separatorTemplate(state, index) : nothing;
  const after = item.addition ? [item.addition(), separator] : separator;
  const icon = item.icon ?? nothing;
  return linked
    ? html`<li part="item" class=${classes}><a ${attributes}><slot ${label}></slot>${icon}</a>${after}</li>`
    : html`<li part="item" class=${classes}><span ${attributes}><slot ${label}></slot>${icon}</span>${after}</li>`;
}

/** On another page, or with another number of crumbs, it would be another menu. */
const subjectOf = ({ snapshot: { shown, context } }: RenderState): string =>
  `${shown.length} ${context?.page.url.href}`;

/** The button, with these crumbs in its menu. */
const moreTemplate = (state: RenderState, listed: number[]): unknown =>
  html`<li part="item" class="more"
    ><button
      part="overflow-button"
      class=${state.snapshot.slotted['overflow-icon'] ? 'own' : nothing}
      popovertarget="menu"
      aria-expanded=${state.isMenuOpen}
      aria-label=${state.snapshot.words.more}
      ><slot ${show('…', state.snapshot.slotted['overflow-icon'])}></slot></button
    ><ol part="overflow-menu" id="menu" class="menu" role="list" popover .subject=${subjectOf(state)}
      >${inOrder(state, listed).map((index) => crumbTemplate(state, index))}</ol
    >${separatorTemplate(state, state.layout.to - 1)}</li
  >`;

function listTemplate(state: RenderState, list: TrailOptions['list']): unknown {
  const { from, to, buttonIndex } = state.layout;
  const indices = [...state.snapshot.shown.keys()];
  // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
  const run = (start: number, end?: number): unknown[] =>
    inOrder(state, indices.slice(start, end)).map((index) =>
      isListed(state, index) ? nothing : crumbTemplate(state, index),
    );
  const more =
    from < to
      ? moreTemplate(
          state,
          indices.filter((index) => isListed(state, index)),
        )
      : nothing;
  // Not `repeat`, which leaves a comment behind for each item that goes, and may move an open menu.
  const items = inOrder(state, [run(0, buttonIndex), more, run(buttonIndex)]);
  // Safari takes the role from a list without markers, unless it is spelled out.
  return list === 'ul'
    ? html`<ul part="list" class="list" role="list">${items}</ul>`
    : html`<ol part="list" class="list" role=${list === 'inline' ? 'none' : 'list'}>${items}</ol>`;
}

const affixTemplate = (name: string, affix: Affix | undefined): unknown =>
  affix ? html`<span part=${name}><slot ${show(affix.text, affix.child)}></slot></span>` : nothing;

/** The host is the landmark, so the `<nav>` is none. */
function rowTemplate(state: RenderState, list: TrailOptions['list']): unknown {
  const { shown, separator, pretext, posttext } = state.snapshot;
  if (!shown.length) return nothing;
  const { classes, style } = state.layout;
  const rowClasses = classNames(
    'row',
    state.isUnfolded ? `${classes.replace('tight', '')} wrap unfolded` : classes,
    separator === '' && 'usual-separator',
  );
  return html`<nav part="nav" role="none" ${spread({ style })}
    ><div class=${rowClasses}
      >${affixTemplate('pretext', pretext)}${listTemplate(state, list)}${affixTemplate('posttext', posttext)}</div
    ></nav
  >`;
}

/** The trail's shadow DOM. */
export function trailTemplate(state: RenderState, list: TrailOptions['list']): unknown {
  const slots = state.snapshot.parked?.map((child) => html`<slot ${show('', child)}></slot>`);
  const {
    showsMarkup,
    snapshot: { wrapped },
  } = state;
  const row = showsMarkup ? nothing : rowTemplate(state, list);
  // In a box, since tools such as axe do not see that a slot is hidden.
  if (wrapped)
    return html`<span class="wrapped" ?hidden=${!showsMarkup}><slot ${show('', wrapped.nodes)}></slot></span>${row}`;
  return slots?.length ? [row, html`<div class="parked" inert>${slots}</div>`] : row;
}
