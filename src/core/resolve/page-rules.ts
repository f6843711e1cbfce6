import { segmentNames } from '../address/address.js';
import type { Page, PageInit } from '../address/page.js';
import { sharedPage } from '../address/shared-page.js';
import { foreignPattern, matchPattern } from '../address/patterns.js';
import { crumbAt, isHref, isLabel, isMarkup } from '../crumb/check.js';
import { reportUnusableLook } from '../crumb/look.js';
import type {
  CrumbInit,
  CrumbValues,
  GivenCrumb,
  Lazy,
  Params,
  ResolvedCrumb,
  RichContent,
} from '../crumb/types.js';
import { mistake, quote, type ErrorHandler } from '../errors/errors.js';
import { isFunction, isString, listOf } from '../guards.js';
import { message } from '../messages/messages.js';
import type { TrailOptions } from '../options/table.js';
import { capitalize, collapseSpaces } from '../text.js';
import type { AsyncCache } from './async-cache.js';
import type { Answer } from './kept-answers.js';
import { findCurrent, type Current } from './current.js';
import { guessCrumbs } from './guess.js';
import { readLazy } from './lazy.js';
import { applyName, type CrumbName } from './name-crumb.js';
import type { ResolveContext, Sources } from './resolve.js';

export interface RuleOptions extends PageInit, Pick<TrailOptions, 'match' | 'capitalize'> {
  /** What pages have named. Only a trail that follows the page takes them. */
  readonly names?: Iterable<CrumbName>;
  /** The current crumb, if it has been chosen before. */
  readonly current?: Current;
  /** Makes a Node or template into content whose text can be read. */
  readonly toContent?: (markup: object) => RichContent | undefined;
}

const HREF_LOOKALIKE = /^(url|to|link|path|uri|route|routerLink)$/;

/** Reports the fields by which other libraries make a crumb lead somewhere. */
function reportLookalikes(init: CrumbInit, report: ErrorHandler, index: number): void {
  for (const [field, value] of Object.entries(init)) {
    if (/^onclick$/i.test(field) && value)
      report(
        mistake(
          `${crumbAt(index, init)} has ${field}, which does nothing. Write <bc-crumb><button>…</button></bc-crumb>, and give the button the handler.`,
        ),
      );
    if (init.href === undefined && HREF_LOOKALIKE.test(field) && value && isHref(value))
      report(
        mistake(
          `${crumbAt(index, init)} has ${field} ${quote(String(value))}, which makes no link. Call it href.`,
        ),
      );
  }
}

/** Reads the value of a field, which may be a function. */
type ReadField = <T>(value: Lazy<T>, field: string) => Answer<T>;

/** A condition that is pending or has failed keeps its crumb out: it may guard something private. */
function meetsConditions({ if: required = true, unless }: CrumbInit, read: ReadField): boolean {
  const excluded = read(unless, 'unless');
  return excluded.state === 'done' && !excluded.value && !!read(required, 'if').value;
}

/**
 * Answers all that depends on the page: `auto`, sitemaps, functions, rules, messages and names.
 * The element, the frameworks and the server each make one for an update, over a cache that lasts.
 */
export class PageRules implements ResolveContext {
  readonly page: Page;
  readonly report: ErrorHandler;
  readonly cache: AsyncCache;
  readonly options: RuleOptions;
  /** Those of the sitemap's route. */
  #params?: Params;
  /** How many crumbs have had each place so far. */
  #places?: Map<string, number>;

  constructor(cache: AsyncCache, options: RuleOptions) {
    this.page = sharedPage(options);
    cache.beginUpdate(this.page);
    this.report = cache.report;
    this.cache = cache;
    this.options = options;
  }

  derive(sources: Sources): GivenCrumb[] {
    const guesses = sources.auto ? guessCrumbs(this.page, this.cache, sources) : [];
    const sitemap = sources.sitemap ?? sources.loadSitemap?.(this.cache);
    if (!sitemap) return guesses.filter((guess) => guess !== undefined);
    const { crumbs, params } = sitemap.follow(this.page, this.cache, guesses);
    this.#params = params;
    return crumbs;
  }

  valuesOf(given: GivenCrumb, index: number): CrumbValues | undefined {
    const { init, source, skipped } = given;
    const scope = init.only ? this.#matchScope(init, 'only', index) : {};
    if (!scope || (init.except && this.#matchScope(init, 'except', index))) return undefined;
    const params = { ...this.#params, ...init.params, ...scope };
    const place =
      init.menu || [init.label, init.href, init.if, init.unless].some(isFunction)
        ? this.#placeOf(given, params)
        : '';
    const read: ReadField = (value, field) =>
      readLazy(value, this.page, this.cache, params, place && `${field} ${place}`);
    if (!meetsConditions(init, read)) return undefined;

    if (source !== 'markup') reportLookalikes(init, this.report, index);
    reportUnusableLook(init, index, this.report);
    const { label, content, pending } = skipped ? {} : this.#readLabel(init, params, read, index);
    const { state, value } = read(init.href, 'href');
    const href = source === 'sitemap' && isString(value) ? this.page.linkTo(value.trim()) : value;
    return {
      label,
      content,
      href,
      pending,
      provisional: state === 'pending',
      scope: { params, place },
    };
  }

  rename(crumbs: ResolvedCrumb[]): ResolvedCrumb[] {
    return [...(this.options.names ?? [])].reduce(
      (named, name) => applyName(named, name, this.page),
      crumbs,
    );
  }

  findCurrent(crumbs: readonly ResolvedCrumb[]): Current | undefined {
    return this.options.current ?? findCurrent(crumbs, this.page, this.options.match);
  }

  recase(label: string): string {
    return this.options.capitalize ? capitalize(label, this.page.locale) : label;
  }

  /** Stays the same while a crumb stands for the same thing. One without an address stands for the page. */
  #placeOf({ init: { key, href }, path }: GivenCrumb, params: Params): string {
    const link = isString(href) && href && this.page.parseLink(href)?.url.href;
    const place = JSON.stringify(
      path ? [key, segmentNames(path)] : [key, link || this.page.route.pathname, params],
    );
    const twins = (this.#places ??= new Map<string, number>()).get(place) ?? 0;
    this.#places.set(place, twins + 1);
    return place + twins;
  }

  /** The parameters of the first pattern that matches the page. */
  #matchScope(init: CrumbInit, field: 'only' | 'except', index: number): Params | undefined {
    const patterns = listOf(init[field] ?? []);
    for (const pattern of patterns) {
      const error = foreignPattern(pattern, crumbAt(index, init), field);
      if (error) this.report(error);
    }
    const segments = segmentNames(this.page.path ?? this.page.route.pathname);
    return patterns.map((pattern) => matchPattern(pattern, segments)).find(Boolean);
  }

  #readLabel(init: CrumbInit, params: Params, read: ReadField, index: number): CrumbValues {
    if (init.label == null && !init.i18n) return { pending: true };
    const { locale, context } = this.page;
    const translation =
      init.i18n && message(init.i18n, locale, this.report, { ...context?.params, ...params });
    const { state, value } = read(translation || (init.label ?? init.i18n), 'label');
    if (isMarkup(value)) {
      const content =
        this.options.toContent?.(value) ?? ('textContent' in value ? value : undefined);
      return { label: collapseSpaces(content?.textContent), content };
    }
    // A crumb that shows only an icon may have no text.
    if (isLabel(value) || (value === '' && value === init.label)) return { label: String(value) };
    if (state === 'done')
      this.report(
        mistake(
          `${crumbAt(index, init)} got the label ${quote(value)} from its function. Return some text.`,
        ),
      );
    return { pending: state === 'pending' };
  }
}
