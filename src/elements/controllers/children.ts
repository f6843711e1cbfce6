import type { ReactiveControllerHost } from 'lit';
import type { GivenCrumb } from '../../core/crumb/types.js';
import { MAX_CRUMBS, type ErrorHandler } from '../../core/errors/errors.js';
import { keywordOf } from '../../core/text.js';
import type { Slotted } from '../children/crumb-child.js';
import { checkOtherChild } from '../children/misplaced.js';
import { readCrumb } from '../children/read-crumb.js';
import { BcCrumb } from '../crumb.js';
import { CONTENT_CHANGES } from '../dom.js';
import type { ShownCrumb } from '../shown-crumb.js';

type Host = HTMLElement & ReactiveControllerHost;

/** The trail's options announce themselves, and its class or style are no news. */
const WATCHED_ATTRIBUTE = /^(role|aria-label|data-bc-)/;

/** In another document, a `<bc-crumb>` may have another copy's class, or none. */
const isCrumb = (child: Element): child is BcCrumb =>
  child.localName === 'bc-crumb' || child instanceof BcCrumb;

/** Reads a trail's children, and has it update whenever the page changes them. */
export class ChildrenController {
  readonly #host: Host;
  readonly #observer = new MutationObserver((records) => this.#onChanges(records));
  /** The crumbs that have not changed since they were read. */
  #known = new WeakMap<Node, GivenCrumb>();
  /** The crumbs that a stylesheet may hide, and those of them that it does. */
  #styled: Element[] = [];
  readonly #undisplayed = new WeakSet<Element>();

  constructor(host: Host) {
    this.#host = host;
    this.#observer.observe(host, { ...CONTENT_CHANGES, attributes: true });
    // Typing in a crumb's field changes its label, but no node.
    host.addEventListener('input', () => {
      this.forgetAll();
      host.requestUpdate();
    });
  }

  read(report: ErrorHandler): { markup: GivenCrumb[]; slotted: Slotted } {
    this.#forget(this.#observer.takeRecords());
    const markup: GivenCrumb[] = [];
    const slotted: Slotted = {};
    const strays: Error[] = [];
    this.#styled = [];
    let child = this.#host.firstElementChild;
    // One past the limit is enough for it to be reported.
    for (; child && markup.length <= MAX_CRUMBS; child = child.nextElementSibling) {
      if (child.hasAttribute('hidden')) continue;
      if (isCrumb(child)) {
        if (child.hasAttribute('style') && child.style.display === 'none') continue;
        this.#styled.push(child);
        if (!this.#undisplayed.has(child))
          markup.push(this.#readCrumb(child, markup.length + 1, report));
        continue;
      }
      const name = child.matches('script[type="application/json" i]') ? 'src' : child.slot;
      if (name) slotted[keywordOf(name)] = child;
      const error = checkOtherChild(child);
      if (error && child.slot) report(error);
      else if (error) strays.push(error);
    }
    // Without a <bc-crumb>, other markup is the trail itself, or stands in for it until the script comes.
    if (markup.length) strays.forEach(report);
    return { markup, slotted };
  }

  /** The crumbs that have no slot in the row, and need one elsewhere: only then can their styles be read. */
  unslotted(shown: readonly ShownCrumb[]): Element[] {
    const replaced = shown.filter(
      ({ element, content }) => content !== element && element?.className,
    );
    return [
      ...this.#styled.filter((crumb) => this.#undisplayed.has(crumb)),
      ...replaced.map(({ element }) => element!),
    ];
  }

  /** Gives whether a stylesheet has hidden or shown a crumb. For the time after layout, when that costs little. */
  hasDisplayChanged(): boolean {
    const changed = this.#styled.filter((crumb) => {
      // Most have a box, which is quicker to ask for than a style.
      if (crumb.checkVisibility?.()) return this.#undisplayed.has(crumb);
      const { display } = getComputedStyle(crumb);
      return display && (display === 'none') !== this.#undisplayed.has(crumb);
    });
    for (const crumb of changed) if (!this.#undisplayed.delete(crumb)) this.#undisplayed.add(crumb);
    return changed.length > 0;
  }

  /** Has the next reading start afresh. */
  forgetAll(): void {
    this.#known = new WeakMap();
  }

  /** Makes changes to the author's nodes that the trail must not answer. */
  quietly(change: () => void): void {
    this.#onChanges(this.#observer.takeRecords());
    change();
    this.#observer.takeRecords();
  }

  #readCrumb(element: BcCrumb, number: number, report: ErrorHandler): GivenCrumb {
    const known = this.#known.get(element);
    if (known && known.init.data === element.crumbData) return known;
    const crumb = readCrumb(element, number, report);
    if (crumb.init.label) this.#known.set(element, crumb);
    return crumb;
  }

  #forget(records: MutationRecord[]): void {
    for (const { target, addedNodes } of records) {
      if (target === this.#host) addedNodes.forEach((node) => this.#known.delete(node));
      for (let node: Node | null = target; node && node !== this.#host; node = node.parentNode)
        this.#known.delete(node);
    }
  }

  #onChanges(records: MutationRecord[]): void {
    this.#forget(records);
    const isNews = ({ target, attributeName }: MutationRecord): boolean =>
      target !== this.#host || !attributeName || WATCHED_ATTRIBUTE.test(attributeName);
    if (records.some(isNews)) this.#host.requestUpdate();
  }
}
