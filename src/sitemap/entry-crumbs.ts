import type { Answer } from '../core/answers.js';
import { checkInit, checkInits, ORIGIN, type SourceInit } from '../core/crumb-init.js';
import { isFunction, isString } from '../core/errors.js';
import { PENDING_LABEL } from '../core/evaluate.js';
import { interpolate } from '../core/messages.js';
import { contextOf, type Pass } from '../core/pass.js';
import type { Params } from '../core/types.js';
import { inEntry } from './entries.js';
import type { CrumbMaker, Crumbs, SitemapEntry } from './types.js';

/** One entry, as a trail reaches it. */
export interface Visit {
  readonly key: string;
  readonly args: readonly unknown[];
  readonly params: Params;
  /** Its address, if that is known from the page's or from its `path`. */
  readonly href?: string;
  /** How many segments of the climbed address it stands for, if it was found there. */
  readonly length?: number;
  /** It is the page itself. */
  readonly leaf?: boolean;
}

type Made = SitemapEntry & SourceInit;

const ask = (
  entry: SitemapEntry,
  { key, args, params, leaf }: Visit,
  pass: Pass,
): Answer<Made[]> => {
  const { load, crumb = (data: unknown) => data } = entry;
  const inputs = [entry, JSON.stringify(params)];
  if (!args.length) {
    // An ancestor leaves the query out of its question, so whatever was loaded before will do.
    const question = leaf ? [load, ...inputs, pass.route.search || undefined] : [load, ...inputs];
    const { value, pending, done } = pass.answers.ask(question, (signal) =>
      load ? load(contextOf(pass, params, signal)) : params,
    );
    if (!done) return { pending };
    args = [value];
  }
  const checked = (made: Crumbs): Made[] =>
    inEntry(key, () =>
      checkInits([made].flat(), 0, (one) => checkInit({ ...entry, ...(one as Made) })),
    );
  return pass.answers.ask([...inputs, pass.url.href, args.length, ...args], () => {
    const made = (crumb as CrumbMaker)(...(args as never[])) as Crumbs &
      Partial<PromiseLike<Crumbs>>;
    return made?.then?.(checked) ?? checked(made);
  });
};

/** The entry's crumbs as far as they are known: its placeholder while it loads, or if it fails. */
export const entryCrumbs = (entry: SitemapEntry, visit: Visit, pass: Pass): Made[] => {
  const fill = <T>(text: T): T | string =>
    isString(text) ? interpolate(text, visit.params) : text;
  if (!entry.load && !entry.crumb) return [{ ...entry, label: fill(entry.label) }];

  const { value, pending } = ask(entry, visit, pass);
  const label = fill(entry.placeholder ?? entry.label) ?? (pending && PENDING_LABEL);
  return value ?? (label ? [{ ...entry, label, [ORIGIN]: { provisional: true } }] : []);
};

/** Leaves out what only the sitemap needs, and adds the entry's key, address and parameters. */
export const toInit = (
  { path, load, crumb, parent, ...init }: Made,
  { key, href, params }: Visit,
  last: boolean,
): SourceInit => {
  if (init.i18n || Object.values(init).some(isFunction)) init[ORIGIN] = { ...init[ORIGIN], params };
  return { key, ...(last && href && { href }), ...init };
};
