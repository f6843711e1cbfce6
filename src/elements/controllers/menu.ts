import type { ReactiveController } from 'lit';
import { isElement } from '../dom.js';
import { placeMenu } from '../layout/place-menu.js';
import { followWhileOpen, listenForMenu, returnFocus, stopAfter } from '../menus.js';
import { inOrder, isListed } from '../render-state.js';
import type { View } from '../view.js';

/** On another page, or with another number of crumbs, it would be another menu. */
const subjectOf = ({ snapshot: { shown, context } }: View): string =>
  `${shown.length} ${context?.page.url.href}`;

/** The menu of hidden crumbs. */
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

  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    listenForMenu(this.#view.root, {
      isOpen: () => this.isOpen,
      onToggle: (event) => this.#onToggle(event),
      onKey: (event) => this.#onKey(event),
      close: () => this.close(),
      closeIfLeft: () => this.#closeIfLeft(),
    });
  }

  #setOpen(open: boolean): void {
    if (open === this.isOpen) return;
    this.#whileOpen?.abort();
    this.#whileOpen = open
      ? followWhileOpen(this.#view.host, {
          place: () => this.#place(),
          close: () => this.close(),
          closeIfLeft: () => this.#closeIfLeft(),
        })
      : undefined;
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
    else if (this.isOpen && newState === 'closed' && isElement(target)) returnFocus(target);
  }

  #onKey(event: KeyboardEvent): void {
    const { button, focused } = this.#view;
    const at = this.#stops.findIndex((stop) => stop === focused);
    const next = stopAfter(event, at, this.isOpen);
    // Elsewhere, as in a crumb's drop-down, the keys are not the menu's.
    if (next === undefined || (at < 0 && focused !== button)) return;
    event.preventDefault();
    // A click makes the button the menu's invoker, which keeps the two together in the tab order.
    if (!this.isOpen) button?.click();
    this.#place();
    const stops = this.#stops;
    (stops.at(next) ?? stops[0])?.focus();
  }
}
