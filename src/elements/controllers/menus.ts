import type { ReactiveController } from 'lit';
import { TOGGLE } from '../../core/crumb/content.js';
import { isElement, rootOf, windowOf } from '../dom.js';
import { placeMenu } from '../layout/place-menu.js';
import { stopAfter, type Stop } from '../menu-keys.js';
import { inOrder, isListed } from '../render-state.js';
import type { View } from '../view.js';

/**
 * How long a menu outlasts the focus, in milliseconds, unless Tab is released first. If its link
 * went in the same instant, Orca would not say where the focus has gone.
 */
const LINGER = 250;

/** A click on this closes a menu. */
const isChoice = (node: EventTarget): boolean =>
  isElement(node) && node.matches(`a[href],button:not(${TOGGLE})`);

const subjectOf = (menu: Element & { subject?: string }): string | undefined => menu.subject;

const buttonOf = (menu: Element): HTMLElement => menu.previousElementSibling as HTMLElement;

const hasHiddenCrumbs = (menu: Element): boolean => menu.id === 'menu';

/** A browser gives the focus back when the outermost popover closes, but not when one inside it does. */
function returnFocus(popover: HTMLElement): void {
  const root = rootOf(popover);
  if (!popover.contains(root.activeElement)) return;
  const buttons = root.querySelectorAll<HTMLElement>('[popovertarget], [commandfor]');
  const targetOf = (one: Element): string | null =>
    one.getAttribute('popovertarget') ?? one.getAttribute('commandfor');
  [...buttons]
    .find((one) => targetOf(one) === popover.id && !popover.contains(one))
    ?.focus({ preventScroll: true });
}

/**
 * The menu of hidden crumbs, and the crumbs' own. Each is a popover after its button, and says in
 * its `subject` what it is for. The Popover API toggles it, and closes it on Escape or an outside click.
 */
export class MenusController implements ReactiveController {
  readonly #view: View;
  /** Its listeners on the window, while a menu is open. */
  #whileOpen?: AbortController;
  /** Where a key has asked for the focus, while the items are still on their way. */
  #wantedStop?: number;
  /** The selected item that has been brought into view. */
  #revealed?: Element;
  #isListening = false;

  constructor(view: View) {
    this.#view = view;
    view.host.addController(this);
  }

  get isOpen(): boolean {
    return this.#view.openMenus.size > 0;
  }

  get showsHiddenCrumbs(): boolean {
    return this.#menus.some(hasHiddenCrumbs);
  }

  close(menus = this.#menus): void {
    for (const menu of menus.toReversed()) {
      if (menu.matches(':popover-open')) menu.hidePopover();
      // A popover that leaves the document closes without an event.
      else this.#setOpen(menu, false);
    }
  }

  /** After a drawing, which may have hidden a menu or given its popover to another crumb. */
  follow(): void {
    const { state, openMenus, snapshot } = this.#view;
    if (state.layout.from < state.layout.to || snapshot.shown.some(({ addition }) => addition))
      this.#listen();
    if (!this.isOpen) return;
    const isGone = (menu: HTMLElement): boolean =>
      !menu.isConnected || !!menu.closest('.hidden') || subjectOf(menu) !== openMenus.get(menu);
    this.close(this.#menus.filter(isGone));
    this.#place();
    const menu = this.#menus.at(-1);
    if (menu && this.#wantedStop !== undefined && this.#view.focused === buttonOf(menu))
      this.#focusStop(menu, this.#wantedStop);
  }

  hostDisconnected(): void {
    this.#whileOpen?.abort();
    this.#whileOpen = undefined;
    this.#view.openMenus.clear();
  }

  /** Those that are open, outermost first. */
  get #menus(): HTMLElement[] {
    return [...this.#view.openMenus.keys()];
  }

  /** From the top. A hidden crumb's link may be the page's own, and so not inside the popover. */
  #stopsOf(menu: HTMLElement): Stop[] {
    if (!hasHiddenCrumbs(menu))
      return Array.from(menu.querySelectorAll('a'), (element) => ({
        element,
        label: element.textContent,
      }));
    const { state, targets, snapshot } = this.#view;
    const stops = targets.map((element, i) => ({
      element,
      label: snapshot.shown[i]?.crumb.label ?? '',
    }));
    return inOrder(
      state,
      stops.filter(
        ({ element }, i) => isListed(state, i) && element.matches('a, summary, :enabled'),
      ),
    );
  }

  /** On the root: a listener on a menu would let a Node label in it keep a removed trail alive. */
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

  #listenToWindow(): AbortController {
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
    return listeners;
  }

  #onToggle({ target, newState }: ToggleEvent): void {
    if (!isElement(target)) return;
    if (newState === 'closed' && this.isOpen && !hasHiddenCrumbs(target)) returnFocus(target);
    if (subjectOf(target) && rootOf(target) === this.#view.root)
      this.#setOpen(target, newState === 'open');
  }

  #setOpen(menu: HTMLElement, isOpen: boolean): void {
    const { openMenus, host, redraw } = this.#view;
    if (isOpen === openMenus.has(menu)) return;
    if (isOpen) openMenus.set(menu, subjectOf(menu)!);
    else openMenus.delete(menu);
    this.#wantedStop = this.#revealed = undefined;
    if (!this.isOpen) this.hostDisconnected();
    else this.#whileOpen ??= this.#listenToWindow();
    // It has no size until it shows, which is before the next frame.
    if (isOpen) windowOf(host).requestAnimationFrame(() => this.#place());

    // A crumb's menu is resolved as it opens. It may close in the middle of a drawing.
    if (!hasHiddenCrumbs(menu)) host.requestUpdate();
    if (isOpen || hasHiddenCrumbs(menu)) redraw();
  }

  /** Also just before one shows: styles that its items inherit would otherwise have them laid out again. */
  #place(): void {
    for (const menu of this.#menus) placeMenu(menu, buttonOf(menu));
    const menu = this.#menus.at(-1);
    const selected = menu?.querySelector<HTMLElement>(':scope:popover-open > ul [part~=selected]');
    if (!menu || !selected || selected === this.#revealed) return;
    this.#revealed = selected;
    menu.scrollTop = selected.offsetTop - (menu.clientHeight - selected.offsetHeight) / 2;
  }

  #closeIfLeft(): void {
    const view = this.#view;
    const hasFocus = (menu: HTMLElement): boolean =>
      [menu, buttonOf(menu)].some((one) => one.contains(view.root.activeElement)) ||
      (hasHiddenCrumbs(menu) && isListed(view.state, view.indexOf(view.focused)));
    this.close(this.#menus.filter((menu) => !hasFocus(menu)));
  }

  /** A list that has scrolled to its selected item starts there. */
  #focusStop(menu: HTMLElement, index: number, isFromButton = true): void {
    const stops = this.#stopsOf(menu);
    this.#wantedStop = stops.length ? undefined : index;
    const selected =
      isFromButton &&
      !index &&
      menu.scrollTop > 0 &&
      stops.find(({ element }) => element === this.#revealed);
    (selected || stops.at(index) || stops[0])?.element.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const { focused, openMenus, root } = this.#view;
    const placeIn = (stops: Stop[]): number =>
      stops.findIndex(({ element }) => element === focused);
    const after = focused?.nextElementSibling;
    const ofButton =
      isElement(after) && subjectOf(after) && root.contains(after) ? after : undefined;
    // Elsewhere, as in a drop-down of the page's, the keys are no menu's.
    const menu = ofButton ?? this.#menus.find((one) => placeIn(this.#stopsOf(one)) >= 0);
    if (!menu) return;
    const stops = this.#stopsOf(menu);
    const next = stopAfter(event, stops, placeIn(stops), openMenus.has(menu));
    if (next === undefined) return;
    event.preventDefault();
    // A click makes the button the menu's invoker, which keeps the two together in the tab order.
    if (!openMenus.has(menu)) buttonOf(menu).click();
    this.#place();
    this.#focusStop(menu, next, !!ofButton && event.key === 'ArrowDown');
  }
}
