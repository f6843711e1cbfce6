import { TOGGLE } from '../core/crumb/content.js';
import { isElement, rootOf, windowOf } from './dom.js';
import type { OptionsElement } from './options-element.js';

// What the menu of hidden crumbs and a crumb's own menu share. The Popover API toggles each, and
// closes it on Escape or an outside click.

/**
 * How long a menu outlasts the focus, in milliseconds, unless Tab is released first. If its link
 * went in the same instant, Orca would not say where the focus has gone.
 */
const LINGER = 250;

/** A click on this closes a menu. */
const isChoice = (node: EventTarget): boolean =>
  isElement(node) && node.matches(`a[href],button:not(${TOGGLE})`);

export interface MenuOwner {
  readonly isOpen: () => boolean;
  readonly onToggle: (event: ToggleEvent) => void;
  readonly onKey: (event: KeyboardEvent) => void;
  readonly close: () => void;
  readonly closeIfLeft: () => void;
}

/** On the root: a listener on the menu would let a Node label in it keep a removed trail alive. */
export function listenForMenu(
  root: Pick<HTMLElement, 'addEventListener'>,
  { isOpen, onToggle, onKey, close, closeIfLeft }: MenuOwner,
): void {
  root.addEventListener('beforetoggle', onToggle, true);
  root.addEventListener('keydown', onKey);
  root.addEventListener('focusout', ({ relatedTarget }) => {
    // Safari drops the focus when a link is pressed. With nowhere for it to go, the menu must stay.
    if (relatedTarget && isOpen()) setTimeout(closeIfLeft, LINGER);
  });
  root.addEventListener('click', (event) => {
    // Later, since closing redraws, and the link must stay for the browser and other listeners.
    if (isOpen() && event.composedPath().some(isChoice)) setTimeout(close);
  });
}

export interface OpenMenu {
  readonly place: () => void;
  readonly close: () => void;
  readonly closeIfLeft: () => void;
}

/** Has an open menu follow the window, until the controller that this gives is aborted. */
export function followWhileOpen(
  host: OptionsElement,
  { place, close, closeIfLeft }: OpenMenu,
): AbortController {
  const window = windowOf(host);
  const listeners = new window.AbortController();
  const options = { signal: listeners.signal, capture: true, passive: true };
  const update = (): void => host.requestUpdate();
  window.addEventListener('scroll', place, options);
  window.addEventListener('resize', place, options);
  // Escape is the menu's alone: a dialog's script would close that too.
  window.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && event.stopPropagation(),
    options,
  );
  window.addEventListener('keyup', ({ key }) => key === 'Tab' && closeIfLeft(), options);
  // Safari on iOS before 18.3 leaves a popover open at a tap outside it.
  window.addEventListener(
    'pointerup',
    (event) => event.pointerType === 'touch' && !event.composedPath().includes(host) && close(),
    options,
  );
  // On paper the crumbs belong in their line.
  window.addEventListener('beforeprint', close, options);
  window.matchMedia('print').addEventListener('change', close, options);
  // For a trail that does not follow the address by itself.
  window.addEventListener('popstate', update, options);
  window.navigation?.addEventListener?.('currententrychange', update, options);
  // It has no size until it shows, which is before the next frame.
  window.requestAnimationFrame(place);
  return listeners;
}

/** Where a key takes the focus from the stop at `at`, as an index for `at()`. From the button, that is -1. */
export function stopAfter(event: KeyboardEvent, at: number, isOpen: boolean): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const ends = isOpen && { Home: 0, End: -1 };
  return { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, ...ends }[event.key];
}

/** A browser gives the focus back when the outermost popover closes, but not when one inside it does. */
export function returnFocus(popover: HTMLElement): void {
  const root = rootOf(popover);
  if (!popover.contains(root.activeElement)) return;
  const buttons = root.querySelectorAll<HTMLElement>('[popovertarget], [commandfor]');
  const targetOf = (one: Element): string | null =>
    one.getAttribute('popovertarget') ?? one.getAttribute('commandfor');
  [...buttons]
    .find((one) => targetOf(one) === popover.id && !popover.contains(one))
    ?.focus({ preventScroll: true });
}
