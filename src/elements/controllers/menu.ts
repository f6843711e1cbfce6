import type { ReactiveController } from 'lit';
import { TOGGLE } from '../../core/crumb/content.js';
import { isElement, windowOf } from '../dom.js';
import { placeMenu } from '../layout/place-menu.js';
import { inOrder, isListed } from '../render-state.js';
import type { View } from '../view.js';

/**
 * How long the menu outlasts the focus, in milliseconds, unless Tab is released first. If its link
 * went in the same instant, Orca would not say where the focus has gone.
 */
const LINGER = 250;

export interface Menu extends ReactiveController {
  close(): void;
}

/** The links and buttons in the menu, from the top. */
const stopsOf = (view: View): HTMLElement[] =>
  inOrder(
    view,
    view.targets.filter((target, i) => isListed(view, i) && target.matches('a, summary, :enabled')),
  );

/** On another page, or with another number of crumbs, it would be another menu. */
const subjectOf = ({ snapshot: { items, context } }: View): string =>
  `${items.length} ${context?.page.url.href}`;

const isChoice = (node: EventTarget): boolean =>
  isElement(node) && node.matches(`a[href],button:not(${TOGGLE})`);

/** The menu of hidden crumbs. The Popover API toggles it, and closes it on Escape or an outside click. */
export function menuFor(view: View): Menu {
  let listeners: AbortController | undefined;
  let openedFor = '';

  function place(): void {
    const menu = view.find('#menu:popover-open');
    const { button } = view;
    if (menu && button) placeMenu(menu, button);
  }

  function close(): void {
    if (!view.isMenuOpen) return;
    view.find('#menu:popover-open')?.hidePopover();
    // A popover that left the document has closed without an event.
    setOpen(false);
  }

  function closeIfLeft(): void {
    const hasFocus =
      view.root.activeElement?.closest('.more') || isListed(view, view.indexOf(view.focused));
    if (!hasFocus) close();
  }

  function setOpen(open: boolean): void {
    if (open === view.isMenuOpen) return;
    view.isMenuOpen = open;
    listeners?.abort();
    if (open) listeners = followWindow();
    openedFor = subjectOf(view);
    view.redraw();
  }

  function followWindow(): AbortController {
    const window = windowOf(view.host);
    const following = new window.AbortController();
    const options = { signal: following.signal, capture: true, passive: true };
    const update = (): void => view.host.requestUpdate();
    window.addEventListener('scroll', place, options);
    window.addEventListener('resize', place, options);
    // Escape is the menu's alone: a dialog's script would close that too.
    window.addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && event.stopPropagation(),
      options,
    );
    window.addEventListener('keyup', ({ key }) => key === 'Tab' && closeIfLeft(), options);
    // For a trail that does not follow the address by itself.
    window.addEventListener('popstate', update, options);
    window.navigation?.addEventListener?.('currententrychange', update, options);
    // It has no size until it shows, which is before the next frame.
    window.requestAnimationFrame(place);
    return following;
  }

  function onToggle({ target, newState }: ToggleEvent): void {
    if (target === view.find('#menu')) setOpen(newState === 'open');
  }

  function onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { button, focused } = view;
    const at = stopsOf(view).findIndex((stop) => stop === focused);
    // Elsewhere, as in a crumb's drop-down, the keys are not the menu's.
    if (altKey || ctrlKey || metaKey || (at < 0 && focused !== button)) return;
    const ends = view.isMenuOpen && { Home: 0, End: -1 };
    const next = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, ...ends }[key];
    if (next === undefined) return;
    event.preventDefault();
    // A click makes the button the menu's invoker, which keeps the two together in the tab order.
    if (!view.isMenuOpen) button?.click();
    place();
    const stops = stopsOf(view);
    (stops.at(next) ?? stops[0])?.focus();
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    // Safari drops the focus when a link is pressed. With nowhere for it to go, the menu must stay.
    if (relatedTarget && view.isMenuOpen) setTimeout(closeIfLeft, LINGER);
  }

  function onClick(event: Event): void {
    // Later, since closing redraws, and the link must stay for the browser and other listeners.
    if (view.isMenuOpen && event.composedPath().some(isChoice)) setTimeout(close);
  }

  return {
    close,

    hostUpdated() {
      const { from, to } = view.layout;
      if (from === to) return close();
      // On the root: a listener on the menu would let a Node label in it keep a removed trail alive.
      const root: Pick<HTMLElement, 'addEventListener'> = view.root;
      root.addEventListener('beforetoggle', onToggle, true);
      root.addEventListener('keydown', onKey);
      root.addEventListener('focusout', onFocusOut);
      root.addEventListener('click', onClick);
      if (openedFor !== subjectOf(view)) close();
      else place();
    },

    hostDisconnected() {
      listeners?.abort();
      view.isMenuOpen = false;
    },
  };
}
