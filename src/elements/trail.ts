import { createAnswers } from '../core/answers.js';
import { builtIn } from '../core/messages.js';
import { createPass, type Pass } from '../core/pass.js';
import { resolve } from '../core/resolve.js';
import { liveTrails, settings } from '../core/settings.js';
import type { AddArguments, CrumbHandle, CrumbSelector } from '../core/stack.js';
import type { Crumb, CrumbInit } from '../core/types.js';
import { UNKNOWN_ORIGIN } from '../core/urls.js';
import { emit, reportError, upgradeProperties } from './base-element.js';
import { derivedCrumbs } from './derived.js';
import { extensions } from './extensions.js';
import { contentMaker, toItem } from './item.js';
import { syncJsonLd } from './json-ld.js';
import { readMarkup } from './markup.js';
import { addMenu, closeMenu } from './menu.js';
import { offerNavigation } from './navigate.js';
import { OptionsElement } from './options-element.js';
import { observe } from './overflow.js';
import { localeOf } from './page.js';
import { syncPageTitle } from './page-title.js';
import { createView, draw } from './view.js';

const differ = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length !== b.length || a.some((value, i) => !Object.is(value, b[i]));

/**
 * A breadcrumb trail. It shows its `<bc-crumb>` children, then the crumbs of its sitemap or `auto`,
 * then those of its stack.
 *
 * @tag bc-trail
 * @slot - The `<bc-crumb>` children.
 * @slot separator - An element that is copied between the crumbs.
 * @slot pretext - Content before the trail.
 * @slot posttext - Content after the trail.
 * @fires {CustomEvent<NavigateDetail>} bc-navigate - A plain click or Enter on a same-origin link that the trail made. Cancel it to route yourself. Detail: `{ crumb, url, path }`.
 * @fires {CustomEvent<ChangeDetail>} bc-change - The crumbs changed; once for each batch of changes. Detail: `{ crumbs }`.
 * @fires {CustomEvent<ErrorDetail>} bc-error - Bad input, or a function that failed. It is logged unless you cancel it. Detail: `{ error }`.
 * @csspart nav - The landmark.
 * @csspart list - The list.
 * @csspart item - A crumb, or the button, with its separator.
 * @csspart link - A link that the trail made.
 * @csspart text - A crumb without such a link.
 * @csspart current - The current crumb's link or text.
 * @csspart external - The link or text of a crumb on another origin.
 * @csspart separator - A separator.
 * @csspart pretext - The text before the trail.
 * @csspart posttext - The text after the trail.
 * @csspart overflow-button - The button for hidden crumbs.
 * @csspart overflow-menu - The list of hidden crumbs.
 * @cssprop [--bc-link-color=inherit] - The colour of links and the button.
 * @cssprop [--bc-separator='›'] - The default separator, as CSS `content`.
 * @cssprop [--bc-separator-color=inherit] - The colour of separators.
 * @cssprop [--bc-separator-width=1em] - The least width of a separator.
 * @cssprop [--bc-padding=0.25em] - The space on each side of a label.
 */
export class BcTrail extends OptionsElement {
  readonly #answers = createAnswers((error) => reportError(this, error), this.requestUpdate);
  readonly #children = new MutationObserver((records) => {
    // The trail's own attributes have their callback, and `aria-current` is its own doing.
    const matters = ({ target, attributeName }: MutationRecord): boolean =>
      !attributeName || (target !== this && attributeName !== 'aria-current');
    if (records.some(matters)) this.requestUpdate();
  });
  readonly #view = createView(this, observe);
  #toContent = contentMaker();
  #crumbs: readonly Crumb[] = [];
  #pass?: Pass;
  /** What functions may depend on besides the address. They run again when one of these changes. */
  #inputs: unknown[] = [];
  #leaveStack?: () => void;

  constructor() {
    super();
    const view = this.#view;
    addMenu(view);
    this.#children.observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    view.shadow.addEventListener('click', (event) => {
      if (!offerNavigation(event as MouseEvent, view, this.#pass as Pass)) return;
      // Later, since closing redraws, and the link must stay for the browser and other listeners.
      setTimeout(() => {
        closeMenu(view);
        // Without the Navigation API, nothing else tells that a router has pushed an entry.
        this.requestUpdate();
      });
    });
    upgradeProperties(this);
  }

  /** The stack's crumbs. Setting it is the same as calling `set`. */
  get items(): readonly CrumbInit[] {
    return [...this.stack];
  }

  set items(inits: readonly CrumbInit[] | undefined) {
    this.set(inits ?? []);
  }

  /** The resolved crumbs of all sources, root first. While connected, current after `updateComplete`. */
  get crumbs(): readonly Crumb[] {
    return this.#crumbs;
  }

  /** The crumb before the current one, for a back link. With none current, the last crumb. */
  get parent(): Crumb | undefined {
    const index = this.#crumbs.findIndex(({ current }) => current);
    return index < 0 ? this.#crumbs.at(-1) : this.#crumbs[index - 1];
  }

  /** Appends a crumb: `add(label, href?, options?)` or `add(init)`. Gives its handle. */
  add(...crumb: AddArguments): CrumbHandle {
    return this.stack.add(...crumb);
  }

  /** Removes added crumbs by handle, key, label or predicate. Gives whether there were any. */
  delete(selector: CrumbSelector): boolean {
    return this.stack.delete(selector);
  }

  /** Removes the last added crumb and gives it. */
  pop(): CrumbInit | undefined {
    return this.stack.pop();
  }

  /** Removes all added crumbs. */
  clear(): void {
    this.stack.clear();
  }

  /** Replaces all added crumbs. */
  set(inits: Iterable<CrumbInit>): void {
    this.stack.set(inits);
  }

  /** Reads the address again, and runs every function and `load` again. */
  refresh(): void {
    this.#inputs = [];
    this.requestUpdate();
  }

  /** @internal */
  connectedCallback(): void {
    this.requestUpdate();
  }

  /** @internal The update lets go of the page, unless the trail was merely moved and is back. */
  disconnectedCallback(): void {
    closeMenu(this.#view);
    this.requestUpdate();
  }

  /** @internal */
  protected update(): void {
    const { isConnected, context, stack, requestUpdate } = this;
    const answers = this.#answers;
    const view = this.#view;
    const toContent = this.#toContent;

    this.#leaveStack?.();
    if (!isConnected) {
      liveTrails.delete(requestUpdate);
      answers.sweep();
      // A Node label would tie this trail to its stack, and the next trail may take it.
      draw(view, { items: [] });
      this.#toContent = contentMaker();
      syncJsonLd(this);
      syncPageTitle(this);
      return;
    }
    this.#leaveStack = stack.subscribe(requestUpdate);
    liveTrails.add(requestUpdate);
    this.#children.takeRecords();

    const locale = localeOf(this);
    const inputs = [locale, context, settings.messages];
    // No pass has asked for anything since the last sweep, so this one forgets everything.
    if (differ(inputs, this.#inputs)) answers.sweep();
    this.#inputs = inputs;

    // No link resolves against about:srcdoc or about:blank, so those borrow an address.
    const [here = UNKNOWN_ORIGIN, baseURI] = [location.href, this.baseURI].filter((href) =>
      /^[^:]+:\//.test(href),
    );
    const url = new URL(this.url ?? here, here);
    const pass = createPass(
      { url, baseURI: this.url ? undefined : baseURI, locale, answers, context },
      this,
    );
    const [written, extras] = readMarkup(this, pass);
    const usual = resolve(
      [...written, ...derivedCrumbs(this, pass, extras), ...stack],
      pass,
      this,
      toContent,
    );
    const trail = extensions.recall?.(this, usual, pass, toContent) ?? usual;

    const items = (this.hideSingle && !trail[1] ? [] : trail).map((resolved, index) => {
      let custom;
      try {
        custom = this.renderCrumb?.(resolved.crumb, index);
      } catch (error) {
        answers.report(error);
      }
      return toItem(resolved, custom, this, toContent);
    });
    if (url.href !== this.#pass?.url.href || items.length !== view.items.length) closeMenu(view);
    this.#pass = pass;
    draw(view, {
      items,
      extras,
      label: this.label || builtIn(pass, 'label'),
      menuLabel: builtIn(pass, 'more'),
    });
    answers.sweep();

    const crumbs = trail.map(({ crumb }) => crumb);
    syncJsonLd(this, this.structuredData ? usual : undefined);
    syncPageTitle(this, this.pageTitle, crumbs);
    if (differ(crumbs.flatMap(Object.values), this.#crumbs.flatMap(Object.values))) {
      this.#crumbs = Object.freeze(crumbs);
      emit(this, 'bc-change', { crumbs });
    }
  }
}
