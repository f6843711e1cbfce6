import { isValidElement, type ReactElement } from 'react';
import { canResolveLinks } from '../../core/address/address.js';
import { Page } from '../../core/address/page.js';
import { usableItems } from '../../core/crumb/check.js';
import type { Attributes, CrumbInit, Guess, ResolvedCrumb } from '../../core/crumb/types.js';
import { attempt } from '../../core/errors/errors.js';
import { IN_BROWSER, isArray, isObject } from '../../core/guards.js';
import { site } from '../../core/options/settings.js';
import { OPTION_NAMES, setOption, type TrailOptions } from '../../core/options/table.js';
import { landmarkAttributes } from '../../core/output/element-markup.js';
import { visibleCrumbs } from '../../core/output/present.js';
import type { AnySitemap } from '../../core/resolve/any-sitemap.js';
import { AsyncCache } from '../../core/resolve/async-cache.js';
import { pageNames } from '../../core/resolve/name-crumb.js';
import { PageRules } from '../../core/resolve/page-rules.js';
import { fromStack, resolve } from '../../core/resolve/resolve.js';
import { reportError } from '../../elements/events.js';
import type { BcTrail } from '../../elements/trail.js';
import type { HeadingReader } from '../../features/resolve/heading.js';
import type { BrowserTools } from '../browser-tools.js';

/** A crumb, whose label may also be a React element. */
export interface BreadcrumbsItem extends Omit<CrumbInit, 'label'> {
  label?: CrumbInit['label'] | ReactElement;
}

export interface TrailInput extends TrailOptions {
  /** `false`, `null` and `undefined` are skipped. */
  items?: readonly (BreadcrumbsItem | false | null | undefined)[];
  /** Followed as the address changes. */
  sitemap?: AnySitemap;
  /** Edits the crumbs of `auto`. */
  guess?: Guess;
  /** Your values for the crumbs' functions. */
  context?: object;
  /** Default: the nearest `lang` in the browser, and `en` on a server. */
  lang?: string;
  /** @internal The router's base, where an entry knows it. All addresses are then the router's own. */
  routerBase?: string;
  /** @internal Missing until the element has loaded. */
  tools?: BrowserTools;
}

export interface ResolvedTrail {
  readonly trail: readonly ResolvedCrumb[];
  readonly page: Page;
  /** Only those that are given, since the element follows the site's defaults itself. */
  readonly given: TrailOptions;
  readonly options: TrailOptions;
  readonly landmark: Attributes;
  /** No address has the router's base in it. */
  readonly hasRouterPaths: boolean;
}

/** A React element rides along as markup. The element reads its text once it is rendered. */
const withMarkup = (item: unknown): unknown =>
  isObject(item) && isValidElement(item.label)
    ? { ...item, label: { textContent: '', node: item.label } }
    : item;

/** What one `Breadcrumbs` keeps between renders, as a store for `useSyncExternalStore`. */
export class ReactTrail {
  readonly element: { current: BcTrail | null } = { current: null };
  readonly #errors: unknown[] = [];
  readonly #cache = new AsyncCache(
    (error) => (IN_BROWSER ? this.#errors.push(error) : console.error(error)),
    () => this.#changed(),
  );
  #tools?: BrowserTools;
  #heading?: HeadingReader;
  #version = 0;
  #notify?: () => void;
  #leavePage?: () => void;

  /** Routers change the address in effects that may not set state. */
  readonly #later = (): void => queueMicrotask(() => this.#changed());

  readonly version = (): number => this.#version;

  readonly subscribe = (notify: () => void): (() => void) => {
    site.listeners.add(this.#later);
    this.#notify = notify;
    // Now there is an element, with a language and a heading.
    this.#changed();
    return () => {
      site.listeners.delete(this.#later);
      this.#leavePage?.();
      this.#leavePage = undefined;
      this.#notify = undefined;
      this.#heading?.stop();
      this.#cache.abortAll();
    };
  };

  /** Errors wait for the element, to be reported as its own. */
  flushErrors(): void {
    const { current } = this.element;
    if (current) for (const error of this.#errors.splice(0)) reportError(current, error);
  }

  /** `inBrowser` is false on a server and while hydrating, so that both give the same. */
  resolve(input: TrailInput, inBrowser: boolean): ResolvedTrail {
    const cache = this.#cache;
    const tools = (this.#tools = input.tools);
    const element = inBrowser ? this.element.current : null;
    if (element && this.#notify)
      this.#leavePage ??= tools?.pageWatcherOf(element).subscribe(this.#later);
    const locale =
      input.lang ?? (element && this.#tools?.pageWatcherOf(element).localeOf(element)) ?? 'en';
    // Inline functions and contexts are new at each render. If their crumbs went back to pending,
    // a listener of that change could start the next render, for ever.
    cache.keepAnswers();
    cache.beginUpdate([locale, input.context, site.settings]);

    const given: TrailOptions = {};
    for (const name of OPTION_NAMES.filter((one) => input[one] != null))
      attempt(() => setOption(given, name, input[name], '<Breadcrumbs>'), cache.report);
    const options = { ...site.settings.defaults, ...given };
    const here = inBrowser && canResolveLinks(document.URL) ? document.URL : undefined;
    const page = new Page({ ...options, here, locale, context: input.context });

    const knowsAddress = inBrowser || options.url !== undefined;
    if (element && tools && options.labelFrom)
      this.#heading ??= new tools.HeadingReader(element, () => this.#changed());
    const sitemap =
      input.sitemap ??
      (inBrowser && options.src ? tools?.readSitemap(options.src, cache) : undefined);
    const { items = [] } = input;
    const sources = {
      sitemap: knowsAddress ? sitemap : undefined,
      auto: options.auto && knowsAddress,
      guess: input.guess,
      heading: this.#heading?.read(options.labelFrom, cache.report),
      stack: fromStack(usableItems(isArray(items) ? items.map(withMarkup) : items, cache.report)),
    };
    const names = inBrowser ? pageNames : [];
    const trail = resolve(sources, new PageRules(page, cache, { names, ...options }));
    const landmark = landmarkAttributes(
      visibleCrumbs(trail, options).length > 0,
      options.label,
      locale,
      cache.report,
    );
    // A server does not wait for labels.
    if (IN_BROWSER) cache.endUpdate();
    else cache.abortAll();
    return {
      trail,
      page,
      given,
      options,
      landmark,
      hasRouterPaths: input.routerBase !== undefined,
    };
  }

  #changed(): void {
    this.#version++;
    this.#notify?.();
  }
}
