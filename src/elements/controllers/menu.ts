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

/** On another page, or with another number of crumbs, it would be another menu. */
const subjectOf = ({ snapshot: { shown, context } }: View): string =>
  `${shown.length} ${context?.page.url.href}`;

const isChoice = (node: EventTarget): boolean =>
  isElement(node) && node.matches(`a[href],button:not(${TOGGLE})`);

/** The menu of hidden crumbs. The Popover API toggles it, and closes it on Escape or an outside click. */
export class MenuController implements ReactiveController {
  readonly #view: View;
  /** Its listeners on the window, while it is open. */
  #whileOpen?: AbortController;
  /** A new drawing may replace it, and a popover that leaves the document closes without an event. */
  #popover: HTMLElement | null = null;
  #openedFor = '';
  #isListening = false;

  constructor(view: View) {
    this.#view = view;
    view.host.addController(this);
  }

  get isOpen(): boolean {
    return !!this.#whileOpen;
  }

  close(): void {
    if (!this.isOpen) return;
    this.#view.find('#menu:popover-open')?.hidePopover();
    this.#setOpen(false);
  }

  hostUpdated(): void {
    const { from, to } = this.#view.state.layout;
    if (from < to) this.#listen();
    if (!this.isOpen) return;
    if (this.#popover !== this.#view.find('#menu') || this.#openedFor !== subjectOf(this.#view))
      this.close();
    else this.#place();
  }

  hostDisconnected(): void {
    this.#whileOpen?.abort();
    this.#whileOpen = undefined;
  }

  /** The links and buttons in the menu, from the top. */
  get #stops(): HTMLElement[] {
    const { state, targets } = this.#view;
    const isStop = (target: Element, i: number): boolean =>
      isListed(state, i) && target.matches('a, summary, :enabled');
    return inOrder(state, targets.filter(isStop));
  }

  /** On the root: a listener on the menu would let a Node label in it keep a removed trail alive. */
  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    const root: Pick<HTMLElement, 'addEventListener'> = this.#view.root;
    root.addEventListener('beforetoggle', (event) => this.#onToggle(event), true);
    root.addEventListener('keydown', (event) => this.#onKey(event));
    root.addEventListener('focusout', ({ relatedTarget }) => {
      // Safari drops the focus when a link is pressed. With nowhere for it to go, the menu must stay.
      if (relatedTarget && this.isOpen) setTimeout(() => this.#closeIfLeft(), LINGER);
    });
    root.addEventListener('click', (event) => {
      // Later, since closing redraws, and the link must stay for the browser and other listeners.
      if (this.isOpen && event.composedPath().some(isChoice)) setTimeout(() => this.close());
    });
  }

  #listenWhileOpen(): AbortController {
    const { host } = this.#view;
    const window = windowOf(host);
    const listeners = new window.AbortController();
    const options = { signal: listeners.signal, capture: true, passive: true };
    const place = (): void => this.#place();
    const close = (): void => this.close();
    const update = (): void => host.requestUpdate();
    window.addEventListener('scroll', place, options);
    window.addEventListener('resize', place, options);
    // Escape is the menu's alone: a dialog's script would close that too.
    window.addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && event.stopPropagation(),
      options,
    );
    window.addEventListener('keyup', ({ key }) => key === 'Tab' && this.#closeIfLeft(), options);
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

  #setOpen(open: boolean): void {
    if (open === this.isOpen) return;
    this.#whileOpen?.abort();
    this.#whileOpen = open ? this.#listenWhileOpen() : undefined;
    this.#popover = this.#view.find('#menu');
    this.#openedFor = subjectOf(this.#view);
    this.#view.redraw();
  }

  #place(): void {
    const menu = this.isOpen && this.#view.find('#menu:popover-open');
    if (menu) placeMenu(menu, this.#view.button!);
  }

  #closeIfLeft(): void {
    const view = this.#view;
    const hasFocus =
      view.root.activeElement?.closest('.more') || isListed(view.state, view.indexOf(view.focused));
    if (!hasFocus) this.close();
  }

  #onToggle({ target, newState }: ToggleEvent): void {
    if (target === this.#view.find('#menu')) this.#setOpen(newState === 'open');
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { button, focused } = this.#view;
    const at = this.#stops.findIndex((stop) => stop === focused);
    // Elsewhere, as in a crumb's drop-down, the keys are not the menu's.
    if (altKey || ctrlKey || metaKey || (at < 0 && focused !== button)) return;
    const ends = this.isOpen && { Home: 0, End: -1 };
    const next = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, ...ends }[key];
    if (next === undefined) return;
    event.preventDefault();
    // A click makes the button the menu's invoker, which keeps the two together in the tab order.
    if (!this.isOpen) button?.click();
    this.#place();
    const stops = this.#stops;
    (stops.at(next) ?? stops[0])?.focus();
  }
}
