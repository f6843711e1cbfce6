import type { Page } from '../address/page.js';
import { crumbAt, isHref } from '../crumb/check.js';
import { isDisabled, orderOf } from '../crumb/look.js';
import {
  PENDING_LABEL,
  type CrumbInit,
  type CrumbValues,
  type GivenCrumb,
  type Match,
  type ResolvedCrumb,
} from '../crumb/types.js';
import {
  labelTooLong,
  MAX_CRUMBS,
  MAX_LABEL_LENGTH,
  tooManyCrumbs,
  unusableHref,
  type ErrorHandler,
} from '../errors/errors.js';
import { isFunction, isObject } from '../guards.js';
import type { AnySitemap } from './any-sitemap.js';
import type { AsyncCache } from './async-cache.js';
import { statedCurrent, type Current } from './current.js';
import type { GuessOptions } from './guess.js';
import { appendByAddress, mergeByAddress } from './merge.js';

/** Where a trail's crumbs come from, in their order. */
export interface Sources extends GuessOptions {
  readonly markup?: readonly GivenCrumb[];
  readonly sitemap?: AnySitemap;
  /** Stands in for a `sitemap`. It gives nothing until that is there. */
  readonly loadSitemap?: (cache: AsyncCache) => AnySitemap | undefined;
  readonly auto?: boolean;
  readonly stack: readonly GivenCrumb[];
}

/** What crumbs are resolved with. Plain crumbs need none of the methods; `PageRules` has them all. */
export interface ResolveContext {
  readonly page: Page;
  readonly report: ErrorHandler;
  readonly match?: Match;
  /** The crumbs of `auto` and the sitemap. */
  derive?(sources: Sources): readonly GivenCrumb[];
  /** Nothing for a crumb that does not belong on this page. */
  valuesOf?(given: GivenCrumb, index: number): CrumbValues | undefined;
  rename?(crumbs: ResolvedCrumb[]): ResolvedCrumb[];
  findCurrent?(crumbs: readonly ResolvedCrumb[]): Current | undefined;
  recase?(label: string): string;
}

export const fromStack = (inits: Iterable<CrumbInit>): GivenCrumb[] =>
  Array.from(inits, (init) => ({ init, source: 'stack' }));

const inOrder = (stack: readonly GivenCrumb[]): GivenCrumb[] =>
  stack.toSorted((a, b) => orderOf(a.init) - orderOf(b.init));

/** A crumb's fields as they are. What would take a function or a rule stays unanswered. */
function plainValues({ init }: GivenCrumb): CrumbValues | undefined {
  const { label = init.i18n, href, only, except, if: required = true, unless } = init;
  // A condition may guard something private, so an open one keeps its crumb out.
  if (only || except || unless || !required || isFunction(required)) return undefined;
  return {
    label: isFunction(label) || isObject(label) ? undefined : label?.toString(),
    pending: label == null,
    href: isFunction(href) ? undefined : href,
  };
}

/** Checks a crumb's values, and stands in for a label that is missing. `resolve` finishes its public part. */
function complete(
  given: GivenCrumb,
  values: CrumbValues,
  index: number,
  { page, report }: ResolveContext,
): ResolvedCrumb {
  const { init } = given;
  const { href, content, scope, pending, provisional } = values;
  const typed = href != null && isHref(href) ? String(href).trim() : undefined;
  const link = typed === undefined ? undefined : page.parseLink(typed);
  if (href != null && !link) report(unusableHref(crumbAt(index, init), typed ?? href));

  const standIn = init.placeholder || (pending ? PENDING_LABEL : given.guessedLabel);
  const label = given.skipped ? undefined : (values.label ?? standIn);
  if (label && label.length > MAX_LABEL_LENGTH) report(labelTooLong(crumbAt(index, init)));
  return {
    crumb: {
      label: '',
      href: link && typed,
      key: init.key,
      current: false,
      external: !!link?.external,
      data: init.data,
      ...(isDisabled(init) && { disabled: true }),
    },
    given,
    label: label?.slice(0, MAX_LABEL_LENGTH),
    content,
    scope,
    pending: !!(pending || given.pending),
    provisional: values.label === undefined || init.provisional === true || !!provisional,
    guessed: given.isGuess,
    url: link?.url,
  };
}

/** Takes a trail from its sources to its crumbs: in the element, in a framework and on a server. */
export function resolve(sources: Sources, context: ResolveContext): ResolvedCrumb[] {
  const { page, report } = context;
  const { markup = [], stack } = sources;
  const derived = context.derive?.(sources) ?? [];
  const isCut = markup.length + derived.length + stack.length > MAX_CRUMBS;
  if (isCut) report(tooManyCrumbs());

  let count = 0;
  const evaluate = (crumbs: readonly GivenCrumb[]): ResolvedCrumb[] =>
    crumbs.slice(0, MAX_CRUMBS - count).flatMap((given) => {
      const index = count++;
      const values =
        given.values ?? (context.valuesOf ? context.valuesOf(given, index) : plainValues(given));
      return values ? complete(given, values, index, context) : [];
    });
  function routeOf({ url, given: { path } }: ResolvedCrumb): URL | undefined {
    const address = url ?? (path ? page.parseLink(page.linkTo(path))?.url : undefined);
    return address && page.routeOf(address);
  }
  const [written, fromAddress] = [evaluate(markup), evaluate(derived)];
  const earlier = mergeByAddress(written, fromAddress, routeOf);
  const joined = appendByAddress(earlier, evaluate(inOrder(stack)), fromAddress, routeOf);

  const crumbs = context.rename?.(joined) ?? joined;
  const found = context.findCurrent
    ? context.findCurrent(crumbs)
    : statedCurrent(crumbs, context.match === 'none');
  // The last crumb that fits the limit is only an ancestor.
  const current = isCut && found?.index === crumbs.length - 1 ? undefined : found;
  const besideGap = crumbs.some(({ label, given }) => label === undefined && !given.skipped);

  // A failed crumb is dropped only now, so that its parent does not pass for the current page.
  return crumbs.filter((resolved, index) => {
    const { crumb, label } = resolved;
    const isCurrent = index === current?.index;
    // A template prints a missing address as an empty one. Only the page's own crumb means this page by it.
    if (crumb.href === '' && !isCurrent && index < crumbs.length - 1) {
      Object.assign(resolved, { url: undefined });
      Object.assign(crumb, { href: undefined });
    }
    Object.assign(resolved, { besideGap, ancestor: isCurrent && current.ancestor });
    Object.freeze(
      Object.assign(crumb, {
        label: label && (context.recase?.(label) ?? label),
        current: isCurrent,
      }),
    );
    return label !== undefined;
  });
}
