import type { Page } from '../../../core/address/page.js';
import { menuOf } from '../../../core/crumb/look.js';
import type { ResolvedCrumb } from '../../../core/crumb/types.js';
import { builtInMessage } from '../../../core/messages/messages.js';
import { AsyncCache } from '../../../core/resolve/async-cache.js';
import { resolveMenu } from '../../../core/resolve/menu.js';
import { PageRules } from '../../../core/resolve/page-rules.js';
import { isElement } from '../../../elements/dom.js';
import { reportError } from '../../../elements/events.js';
import { Feature } from '../../../elements/feature.js';
import { placeMenu } from '../../../elements/layout/place-menu.js';
import { followWhileOpen, listenForMenu, returnFocus, stopAfter } from '../../../elements/menus.js';
import { isListed } from '../../../elements/render-state.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import { IconNodes } from '../icons/icon-nodes.js';
import styles from './styles.css?inline';
import { menuTemplate, type MenuContent } from './template.js';

const ID_START = 'menu-';

/** What tells a crumb's menu from another. A name that arrives late does not. */
const subjectOf = ({ crumb: { href } }: ResolvedCrumb, index: number, page: Page): string =>
  `${index} ${href} ${page.id} ${page.locale}`;

interface Opened {
  readonly index: number;
  readonly subject: string;
  readonly popover: HTMLElement;
  readonly following: AbortController;
  readonly icons: IconNodes;
  content?: MenuContent;
  /** Where a key has asked for the focus, while the items are still on their way. */
  wantedStop?: number;
}

/** The field `menu`: a drop-down beside a crumb. */
export class CrumbMenus extends Feature {
  static readonly id = 'crumb-menus';
  static readonly styles = styles;
  /** By subject, what each menu that has been opened has loaded. */
  #caches?: Map<string, AsyncCache>;
  #opened?: Opened;

  override present(snapshot: Snapshot): Partial<Snapshot> | undefined {
    const { shown, trail, words, context } = snapshot;
    const hasMenu = trail.map(({ given }) => !!menuOf(given.init));
    if (!this.#caches && !hasMenu.includes(true)) return undefined;
    if (!this.#caches) this.#listen();
    const subjects = trail.map((one, i) => hasMenu[i] && subjectOf(one, i, context!.page));
    this.#forget((subject) => !subjects.includes(subject));
    if (this.#opened && subjects.includes(this.#opened.subject)) this.#read(snapshot);

    return {
      shown: shown.map((item, index) => {
        const name = `${item.crumb.label}, ${words.more}`;
        const addition = (): unknown =>
          menuTemplate(
            ID_START + index,
            name,
            this.#opened?.index === index ? this.#opened.content : undefined,
          );
        return hasMenu[index] ? { ...item, addition } : item;
      }),
    };
  }

  override hostUpdated(): void {
    const opened = this.#opened;
    if (!opened) return;
    const { state } = this.view;
    const isHidden =
      state.layout.states[opened.index] === 'hidden' && !isListed(state, opened.index);
    if (isHidden || !opened.popover.isConnected || !this.#caches?.has(opened.subject))
      this.#close();
    else this.#place();
    if (
      opened.wantedStop !== undefined &&
      this.view.focused === opened.popover.previousElementSibling
    )
      this.#focusStop(opened.wantedStop);
  }

  override hostRefreshed(): void {
    this.#forget(() => true);
  }

  override hostDisconnected(): void {
    this.#opened?.following.abort();
    this.#opened = undefined;
    this.#forget(() => true);
  }

  get #stops(): HTMLElement[] {
    return [...(this.#opened?.popover.querySelectorAll('a') ?? [])];
  }

  #forget(isOld: (subject: string) => boolean): void {
    for (const [subject, cache] of this.#caches ?? []) {
      if (!isOld(subject)) continue;
      cache.abortAll();
      this.#caches?.delete(subject);
    }
  }

  /** Resolves the open menu, from what is known so far. */
  #read({ trail, context }: Snapshot): void {
    const opened = this.#opened!;
    const { page } = context!;
    const cache =
      this.#caches?.get(opened.subject) ??
      new AsyncCache(
        (error) => reportError(this.host, error),
        () => this.host.requestUpdate(),
      );
    this.#caches?.set(opened.subject, cache);
    const { state, value: items = [] } = resolveMenu(
      trail[opened.index]!,
      new PageRules(cache, (context as PageRules).options),
    );
    cache.endUpdate();
    const message = ({ pending: 'loading', failed: 'failed', done: 'empty' } as const)[state];
    const status = items.length ? '' : builtInMessage(message, page.locale, cache.report);
    opened.content = { items, status, hasFailed: state === 'failed', icons: opened.icons };
  }

  #listen(): void {
    this.#caches = new Map();
    listenForMenu(this.view.root, {
      isOpen: () => !!this.#opened,
      onToggle: (event) => this.#onToggle(event),
      onKey: (event) => this.#onKey(event),
      close: () => this.#close(),
      closeIfLeft: () => this.#closeIfLeft(),
    });
  }

  #onToggle({ target: popover, newState }: ToggleEvent): void {
    if (
      !isElement(popover) ||
      popover.getRootNode() !== this.view.root ||
      !popover.id.startsWith(ID_START)
    )
      return;
    if (newState === 'closed') {
      if (popover !== this.#opened?.popover) return;
      returnFocus(popover);
      this.#end();
    } else this.#start(popover);
    // Closing the menu of hidden crumbs closes this one in the middle of a drawing.
    if (newState === 'open') this.view.redraw();
    else this.host.requestUpdate();
  }

  #start(popover: HTMLElement): void {
    this.#end();
    const { snapshot } = this.view;
    const index = Number(popover.id.slice(ID_START.length));
    this.#opened = {
      index,
      popover,
      subject: subjectOf(snapshot.trail[index]!, index, snapshot.context!.page),
      icons: new IconNodes(this.host),
      following: followWhileOpen(this.host, {
        place: () => this.#place(),
        close: () => this.#close(),
        closeIfLeft: () => this.#closeIfLeft(),
      }),
    };
    this.#read(snapshot);
  }

  #end(): void {
    const opened = this.#opened;
    opened?.following.abort();
    // The next opening tries again.
    if (opened?.content?.hasFailed) this.#forget((subject) => subject === opened.subject);
    this.#opened = undefined;
  }

  #close(): void {
    const popover = this.#opened?.popover;
    if (popover?.matches(':popover-open')) popover.hidePopover();
    else if (popover) {
      this.#end();
      queueMicrotask(() => this.host.requestUpdate());
    }
  }

  #closeIfLeft(): void {
    const { popover } = this.#opened ?? {};
    const { focused = null } = this.view;
    if (!popover?.contains(focused) && focused !== popover?.previousElementSibling) this.#close();
  }

  /** Also just before it shows: styles that its items inherit would otherwise have them laid out again. */
  #place(): void {
    const popover = this.#opened?.popover;
    if (popover) placeMenu(popover, popover.previousElementSibling as HTMLElement);
  }

  #focusStop(index: number): void {
    const stops = this.#stops;
    if (this.#opened) this.#opened.wantedStop = stops.length ? undefined : index;
    (stops.at(index) ?? stops[0])?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const { focused } = this.view;
    const button =
      isElement(focused) && focused.matches('[part=menu-button]') ? focused : undefined;
    const at = this.#stops.findIndex((stop) => stop === focused);
    const isOpen = at >= 0 || button?.nextElementSibling === this.#opened?.popover;
    const next = button || at >= 0 ? stopAfter(event, at, isOpen) : undefined;
    if (next === undefined) return;
    event.preventDefault();
    // A click makes the button the menu's invoker, which keeps the two together in the tab order.
    if (!isOpen) button?.click();
    this.#place();
    this.#focusStop(next);
  }
}
