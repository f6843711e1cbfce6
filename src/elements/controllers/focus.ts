import { windowOf } from '../dom.js';
import type { ShownCrumb } from '../shown-crumb.js';
import { classesOf, isListed } from '../render-state.js';
import type { View } from '../view.js';

/** Where the focus was before a drawing. */
interface Held {
  readonly focused: Element;
  /** The crumb that had it; for the button, the first crumb behind it. */
  readonly index: number;
  readonly label: string | undefined;
  readonly onButton: boolean;
}

/** The index of the crumb that has `focused`, also in the menu beside it. */
function itemIndexOf(view: View, focused: Element): number {
  const index = view.indexOf(focused);
  return index < 0 ? view.bodies.findIndex((body) => body.parentElement?.contains(focused)) : index;
}

function targetFor(view: View, { focused, index, label, onButton }: Held): HTMLElement | undefined {
  const { button, targets, snapshot, state } = view;
  const hasLabel = (item: ShownCrumb | undefined): boolean => item?.crumb.label === label;
  const moved = hasLabel(snapshot.shown[index]) ? -1 : snapshot.shown.findIndex(hasLabel);
  const at = moved < 0 ? Math.min(index, snapshot.shown.length - 1) : moved;

  const isHidden = (i: number): boolean =>
    state.layout.states[i] === 'hidden' && !isListed(state, i);
  if (onButton && button) return button;
  if (isHidden(at)) return button ?? targets.find((_, i) => !isHidden(i));
  // It may be in the crumb's drop-down.
  const isBeside = view.indexOf(focused) < 0 && itemIndexOf(view, focused) === at;
  const isInPlace =
    focused === view.focused && (isBeside || snapshot.shown[at]?.element?.contains(focused));
  return isInPlace ? undefined : targets[at];
}

/** Keeps the focus with its crumb through a drawing, or with what replaces that crumb. */
export class FocusController {
  readonly #view: View;
  #held?: Held;
  /** It stays when the page removes the focused element, which comes before the update. */
  #last?: Element;
  #isUnfolded = false;
  /** The text that has been pressed, which then unfolds as it does for the keyboard. */
  #pressed?: Element;
  /** While a pointer is down, folding would move the page away under it. */
  #isPressing = false;
  #whileUnfolded?: AbortController;

  constructor(view: View) {
    this.#view = view;
    view.root.addEventListener('focusin', this);
    view.root.addEventListener('focusout', this);
    view.root.addEventListener('click', this);
  }

  /** No key or finger shows a tooltip, so while either is on a shortened label, all show in full. */
  get isUnfolded(): boolean {
    return this.#isUnfolded;
  }

  handleEvent(event?: Event): void {
    if (event?.type === 'click')
      this.#pressed = this.#view.root.activeElement?.closest('span') ?? undefined;
    queueMicrotask(() => this.#followFocus());
  }

  /** Before a drawing. */
  hold(): void {
    const view = this.#view;
    const { activeElement, body } = view.host.ownerDocument;
    const isLost = activeElement === body && this.#last?.isConnected === false;
    const focused = isLost ? this.#last : view.focused;
    if (isLost) this.#last = undefined;
    if (!focused) return;
    const onButton = focused === view.button;
    const index = onButton ? view.state.layout.from : itemIndexOf(view, focused);
    if (index >= 0)
      this.#held = { focused, index, onButton, label: view.snapshot.shown[index]?.crumb.label };
  }

  restore(): void {
    if (this.#isUnfolded) this.handleEvent();
    const target = this.#held && targetFor(this.#view, this.#held);
    this.#held = undefined;
    if (!target || target === this.#view.focused) return;
    // Plain text takes the focus too, without becoming a tab stop.
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }

  #followFocus(): void {
    const view = this.#view;
    const { focused } = view;
    if (focused || this.#last?.isConnected) this.#last = focused;
    const isUnfolded =
      !!focused &&
      (focused === this.#pressed || focused.matches(':focus-visible')) &&
      classesOf(view.state, view.indexOf(focused)).includes('shortened');
    if (focused !== this.#pressed) this.#pressed = undefined;
    if (isUnfolded === this.#isUnfolded || this.#isPressing) return;
    this.#isUnfolded = isUnfolded;
    this.#whileUnfolded?.abort();
    this.#whileUnfolded = isUnfolded ? this.#followPointer() : undefined;
    view.redraw();
  }

  #followPointer(): AbortController {
    const window = windowOf(this.#view.host);
    const listeners = new window.AbortController();
    const options = { signal: listeners.signal, capture: true };
    const release = (): void => {
      this.#isPressing = false;
      this.#followFocus();
    };
    // The focus moves at `mousedown`, which a tap fires too.
    window.addEventListener('mousedown', () => (this.#isPressing = true), options);
    for (const type of ['mouseup', 'dragend', 'contextmenu'])
      window.addEventListener(type, () => setTimeout(release), options);
    return listeners;
  }
}
