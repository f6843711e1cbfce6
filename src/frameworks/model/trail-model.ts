import { canResolveLinks } from '../../core/address/address.js';
import { usableTrail } from '../../core/crumb/check.js';
import type { Labels } from '../../core/crumb/types.js';
import { mistake, type ErrorHandler } from '../../core/errors/errors.js';
import { IN_BROWSER, isArray, isObject } from '../../core/guards.js';
import { site } from '../../core/options/settings.js';
import { AsyncCache } from '../../core/resolve/async-cache.js';
import { pageNames } from '../../core/resolve/name-crumb.js';
import { PageRules } from '../../core/resolve/page-rules.js';
import { fromStack, resolve, type Sources } from '../../core/resolve/resolve.js';
import { reportError } from '../../elements/events.js';
import { findFeature } from '../../elements/feature.js';
import type { KeepQuery } from '../../features/history/keep-query.js';
import type { JsonSitemap } from '../../features/resolve/json-sitemap.js';
import type { ElementLink, Rendered, View } from './element-link.js';
import { toMarkup, type TrailMarkup } from './markup.js';
import { readProps, type TrailProps } from './props.js';
import { RouteNames } from './route-names.js';
import { RouteRules } from './route-rules.js';
import { localeOfPrefix, PATIENCE, type Route } from './route.js';
import { askForUrl, VisitWarnings } from './visit-warnings.js';

export interface ModelSetup {
  /** Has the component render again. */
  readonly onChange: () => void;
  /** Takes a server's errors. Default: `console.error`. */
  readonly onError?: ErrorHandler;
  /** Tells the framework's own nodes, which may stand for a label. */
  readonly isNode?: (value: unknown) => boolean;
}

/** What a component tells of one render, besides its props. */
export interface RenderInput {
  readonly route?: Route;
  /** Without a route: the link to the router's root, and how to have the router take a click. */
  readonly router?: Pick<Route, 'root' | 'navigate'>;
  /** False on a server and while hydrating, so that both give the same. Default: true once attached. */
  readonly inBrowser?: boolean;
  readonly hasCustomContent?: boolean;
}

const keptQueryAt =
  (here: string, keepParams: string | undefined) =>
  (href: string): string | undefined =>
    findFeature<typeof KeepQuery>('keep-query')?.queryFor(new URL(href, here), keepParams);

/** A server has one `labels` for all of its requests. */
const adoptedLabels = new WeakMap<Labels, Labels>();

/**
 * What one `Breadcrumbs` keeps between renders, in any framework. The component calls `render` for
 * its markup, `attach` after each render in a browser, and `detach` at its end. A hook does the same,
 * without an element.
 */
export class TrailModel {
  readonly #setup: ModelSetup;
  readonly #cache: AsyncCache;
  readonly #names: RouteNames;
  /** They wait for the element, to be reported as its own. */
  readonly #errors: unknown[] = [];
  readonly #warnings = new VisitWarnings();
  /** Routers change the address in effects that may not set state. */
  readonly #later = (): void => queueMicrotask(this.#setup.onChange);
  #isAttached = false;
  #link?: ElementLink;
  #last?: Rendered;

  constructor(setup: ModelSetup) {
    this.#setup = setup;
    this.#cache = new AsyncCache(
      (error) => (IN_BROWSER ? this.#errors.push(error) : (setup.onError ?? console.error)(error)),
      setup.onChange,
      'any function',
    );
    this.#names = new RouteNames(this.#cache, setup.onChange, (value) => this.#adopt(value));
  }

  render(props: TrailProps<unknown>, input: RenderInput): TrailMarkup {
    const markup = this.#resolve(props, input);
    // A server that does not wait for names must not leave their requests running.
    if (!IN_BROWSER) this.#cache.abortAll();
    return markup;
  }

  /** The markup once every name has come, or has had its time, for a server that can wait. */
  static async settle(
    props: TrailProps<unknown>,
    input: RenderInput,
    onError?: ErrorHandler,
  ): Promise<TrailMarkup> {
    let wake = (): void => {};
    let isLate = false;
    const model = new TrailModel({ onChange: () => wake(), onError });
    const timer = setTimeout(() => ((isLate = true), wake()), PATIENCE);
    try {
      for (;;) {
        const markup = model.#resolve(props, input);
        if (!model.#cache.isWaiting) return markup;
        if (!isLate) await new Promise<void>((resolve) => (wake = resolve));
        if (isLate)
          model.#cache.failPending(
            mistake(
              `A crumb's function has not answered in ${PATIENCE / 1000} seconds, so the page goes out without its answer.`,
            ),
          );
      }
    } finally {
      clearTimeout(timer);
    }
  }

  attach(view?: View): void {
    const element = view?.element;
    if (!this.#isAttached || this.#link?.element !== element) {
      this.#isAttached = true;
      site.listeners.add(this.#later);
      this.#link?.end();
      this.#link = view?.link(this.#later);
      // Now there is a language, a heading and a stored query to read.
      this.#setup.onChange();
    }
    if (this.#last) this.#link?.update(this.#last);
    for (const error of this.#errors.splice(0))
      if (element) reportError(element, error);
      else console.error(error);
  }

  detach(): void {
    this.#isAttached = false;
    site.listeners.delete(this.#later);
    this.#link?.end();
    this.#link = undefined;
    this.#names.stop();
    this.#cache.abortAll();
  }

  /** A framework's node rides along as markup. The element reads its text once it is rendered. */
  #adopt(value: unknown): unknown {
    const { isNode } = this.#setup;
    if (isNode?.(value)) return { textContent: '', node: value };
    if (!isObject(value)) return value;
    const fields = ['label', 'icon'].filter((field) => isNode?.(value[field]));
    const adopted = fields.map((field) => [field, this.#adopt(value[field])] as const);
    return adopted.length ? { ...value, ...Object.fromEntries(adopted) } : value;
  }

  #adoptLabels(labels: Labels | undefined): Labels | undefined {
    if (!labels || !this.#setup.isNode) return labels;
    if (!adoptedLabels.has(labels)) {
      const entries = Object.entries(labels).map(
        ([key, value]) => [key, this.#adopt(value)] as const,
      );
      const hasNode = entries.some(([key, value]) => value !== labels[key]);
      adoptedLabels.set(labels, hasNode ? (Object.fromEntries(entries) as Labels) : labels);
    }
    return adoptedLabels.get(labels);
  }

  #resolve(
    props: TrailProps<unknown>,
    { route: told, router = told, inBrowser = this.#isAttached, hasCustomContent }: RenderInput,
  ): TrailMarkup {
    const cache = this.#cache;
    const { report } = cache;
    const link = inBrowser ? this.#link : undefined;
    const here = inBrowser && canResolveLinks(document.URL) ? document.URL : undefined;
    const upgrade = props.upgrade !== false;
    // The element would write the JSON-LD for the browser's origin.
    const route =
      told && here && !upgrade ? { ...told, origin: told.origin ?? location.origin } : told;
    const pageLocale =
      inBrowser && !link ? document.documentElement.lang || undefined : link?.locale;
    const locale =
      props.lang ?? route?.locale ?? (route && localeOfPrefix(route)) ?? pageLocale ?? 'en';

    const given = readProps(props, route, locale, report);
    const options = { ...site.settings.defaults, ...given };
    if (route?.isPrerendered && !props.isForOwnMarkup) askForUrl(options);
    const ruleOptions = {
      ...options,
      labels: this.#adoptLabels(options.labels),
      here,
      locale,
      context: props.context,
      names: inBrowser ? pageNames : [],
    };
    const rules = route
      ? new RouteRules(cache, ruleOptions, route, this.#names, this.#warnings)
      : new PageRules(cache, ruleOptions);

    const { items = [], sitemap, guess } = props;
    const { auto, src } = options;
    const fromAddress: Partial<Sources> = {
      auto,
      guess: guess || undefined,
      sitemap,
      linksDates: !!route?.hasPage,
      heading: link?.readHeading(options.labelFrom, report),
      loadSitemap: () =>
        inBrowser && src
          ? findFeature<typeof JsonSitemap>('json-sitemap')?.read(src, cache)
          : undefined,
    };
    const stack = fromStack(
      usableTrail(isArray(items) ? items.map((item) => this.#adopt(item)) : items, report),
    );
    const trail = resolve(
      { ...((inBrowser || options.url !== undefined) && fromAddress), stack },
      rules,
    ).filter(({ guessed, provisional }) => guess !== false || !guessed || provisional);

    const keptQuery = here && options.keepQuery ? keptQueryAt(here, options.keepParams) : undefined;
    const root = router?.root ?? '/';
    const markup = toMarkup({
      trail,
      page: rules.page,
      options,
      given,
      root,
      route,
      hasCustomContent,
      keptQuery,
      report,
    });
    cache.endUpdate();
    this.#last = { markup, router, src, context: props.context, upgrade };
    return markup;
  }
}
