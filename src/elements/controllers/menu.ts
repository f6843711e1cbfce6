import type { ReactiveController } from 'lit';
import { TOGGLE } from '../../core/content.js';
import { isElement, windowOf } from '../dom.js';
import { placeMenu } from '../layout/place-menu.js';
import type { View } from '../view.js';

/**
 * How long the menu outlasts the focus, in milliseconds, unless Tab is released first. If its link
 * went in the same instant, Orca would not say where the focus has gone.
 */
const LINGER = 250;

/** The menu of hidden crumbs. The Popover API toggles it, and closes it on Escape or an outside click. */
export class MenuController implements ReactiveController {
  readonly #view: View;
  /** While it is open: what it was opened for, and the means to end its listeners. */
  #opened?: { readonly subject: string; readonly listeners: AbortController };

  constructor(view: View) {
    this.#view = view;
  }

  get isOpen(): boolean {
    return !!this.#opened;
  }

  /** On another page, or with another number of crumbs, it would be another menu. */
  get #subject(): string {
    const { place, items } = this.#view.snapshot;
    return `${items.length} ${place?.url.href}`;
  }

  close(): void {
    if (!this.#opened) return;
    this.#view.find('#menu:popover-open')?.hidePopover();
    // A popover that left the document has closed without an event.
    this.#setOpen(false);
  }

  hostUpdated(): void {
    const { from, to } = this.#view.layout;
    if (from < to) this.#addListeners();
    if (!this.#opened) return;
    if (this.#opened.subject !== this.#subject || from === to) this.close();
    else this.#place();
  }

  hostDisconnected(): void {
    this.#opened?.listeners.abort();
    this.#opened = undefined;
  }

  /** On the root: a listener on the menu would let a Node label in it keep a removed trail alive. */
  #addListeners(): void {
    const root: Pick<HTMLElement, 'addEventListener'> = this.#view.root;
    root.addEventListener('beforetoggle', this.#onToggle, true);
    root.addEventListener('keydown', this.#onKey);
    root.addEventListener('focusout', this.#onFocusOut);
    root.addEventListener('click', this.#onClick);
  }

  readonly #onToggle = ({ target, newState }: ToggleEvent): void => {
    if (target === this.#view.find('#menu')) this.#setOpen(newState === 'open');
  };

  #setOpen(open: boolean): void {
    if (open === this.isOpen) return;
    this.#opened?.listeners.abort();
    this.#opened = open ? { subject: this.#subject, listeners: this.#followWindow() } : undefined;
    this.#view.redraw();
  }

  #followWindow(): AbortController {
    const view = windowOf(this.#view.host);
    const listeners = new view.AbortController();
    const options = { signal: listeners.signal, capture: true, passive: true };
    const close = (): void => this.close();
    view.addEventListener('scroll', this.#place, options);
    view.addEventListener('resize', this.#place, options);
    // Escape is the menu's alone: a dialog's script would close that too.
    view.addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && event.stopPropagation(),
      options,
    );
    view.addEventListener('keyup', ({ key }) => key === 'Tab' && this.#closeIfLeft(), options);
    // For a trail that does not follow the address by itself.
    const update = (): void => this.#view.host.requestUpdate();
    view.addEventListener('popstate', update, options);
    view.navigation?.addEventListener?.('currententrychange', update, options);
    // On paper the crumbs belong in their line.
    view.addEventListener('beforeprint', close, options);
    view.matchMedia('print').addEventListener('change', close, options);
    // It has no size until it shows, which is before the next frame.
    view.requestAnimationFrame(this.#place);
    return listeners;
  }

  readonly #place = (): void => {
    const menu = this.#view.find('#menu:popover-open');
    const { button } = this.#view;
    if (menu && button) placeMenu(menu, button);
  };

  /** The links and buttons in the menu, from the top. */
  get #stops(): HTMLElement[] {
    const view = this.#view;
    return view.inOrder(
      view.targets.filter(
        (target, i) => view.isListed(i) && target.matches('a, summary, :enabled'),
      ),
    );
  }

  readonly #onKey = (event: KeyboardEvent): void => {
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
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    // Safari drops the focus when a link is pressed. With nowhere for it to go, the menu must stay.
    if (relatedTarget && this.isOpen) setTimeout(this.#closeIfLeft, LINGER);
  };

  readonly #closeIfLeft = (): void => {
    const view = this.#view;
    const hasFocus =
      view.root.activeElement?.closest('.more') || view.isListed(view.indexOf(view.focused));
    if (!hasFocus) this.close();
  };

  readonly #onClick = (event: Event): void => {
    const isChoice = (node: EventTarget): boolean =>
      isElement(node) && node.matches(`a[href],button:not(${TOGGLE})`);
    // Later, since closing redraws, and the link must stay for the browser and other listeners.
    if (this.isOpen && event.composedPath().some(isChoice)) setTimeout(() => this.close());
  };
}
