import { createElement, Suspense, type ReactElement } from 'react';
import type { GivenCrumb, Labels } from '../../core/crumb/types.js';
import { mistake } from '../../core/errors/errors.js';
import { isObject, isString } from '../../core/guards.js';
import { relabel } from '../../core/resolve/labels.js';
import type { PageRules } from '../../core/resolve/page-rules.js';
import { settle } from '../../core/resolve/settle.js';
import { plainCrumb } from '../model/plain-crumb.js';
import type { TrailProps } from '../model/props.js';
import { localeIn, NOT_FOUND, pathsTo, type Declaration } from '../model/route.js';
import { TrailModel } from '../model/trail-model.js';
import { NextBreadcrumbs as ClientBreadcrumbs, type NextBreadcrumbsProps } from './breadcrumbs.js';
import { SPELLING } from './config.js';
import { caughtPath, passingSignals } from './get-breadcrumbs.js';
import { atRequestTime } from './request-time.js';

/** No function can go to the browser, so `renderCrumb` runs here. */
function toBrowser({ renderCrumb, ...props }: NextBreadcrumbsProps): ReactElement {
  if (!renderCrumb) return createElement(ClientBreadcrumbs, props);
  if (!props.slotNames && !props.items)
    throw mistake(
      "A Server Component does not know the page's address, so it cannot run renderCrumb. Give <Breadcrumbs> the params of a slot, or put 'use client' at the top of this file.",
    );
  // The trail in the browser reports what is wrong.
  const model = new TrailModel({ onChange() {}, onError() {} });
  const route = { ...SPELLING, path: '/', ...props.slotNames };
  const contents = model
    .render(props as TrailProps<unknown>, { route })
    .crumbs.map(({ crumb }, index) => ({ label: crumb.label, node: renderCrumb(crumb, index) }));
  return createElement(ClientBreadcrumbs, { ...props, contents });
}

/** What `labels` makes of one path, with its functions answered. */
function labelDeclaration(path: string, rules: PageRules): Declaration | undefined {
  const bare: GivenCrumb = { init: { href: path }, source: 'guess' };
  const given = relabel(bare, path, rules.page, rules.cache);
  if (given.init === bare.init) return undefined;
  return { path, crumb: plainCrumb(given, path, rules) };
}

const markedPending = (one: Declaration): Declaration[] =>
  isObject(one.crumb) && one.crumb.provisional
    ? [one, { path: one.path, crumb: undefined, mayBePending: true }]
    : [one];

/** Runs `labels` for the path of a catch-all slot, and hands the browser only the answers. */
async function WithNames({
  params,
  labels = {},
  context,
  ...given
}: NextBreadcrumbsProps): Promise<ReactElement> {
  const values = (await params) ?? {};
  const path = caughtPath(values);
  const locale = given.lang ?? localeIn(values, '');
  const missing = labels[NOT_FOUND];
  const props = { ...given, labels: isString(missing) ? { [NOT_FOUND]: missing } : undefined };

  let early: Declaration[] | undefined;
  const all = passingSignals((onError) =>
    settle({ ...context, url: path, labels: labels as Labels, locale, onError }, (rules) => {
      const declarations = pathsTo(path).flatMap((one) => labelDeclaration(one, rules) ?? []);
      if (rules.cache.isWaiting) early ??= declarations.flatMap(markedPending);
      return declarations;
    }),
  );
  const Named = async (): Promise<ReactElement> =>
    toBrowser({ ...props, slotNames: { path, declarations: await all } });
  if (!early) return Named();

  // The page goes out with what is known, and the names follow. For a crawler, Next waits for them.
  const slotNames = { path, declarations: early, isEarly: true };
  const fallback = toBrowser({ ...props, structuredData: false, slotNames });
  // React renders `Named` later, and its error is then handled.
  all.catch(() => {});
  return createElement(Suspense, { fallback }, createElement(Named));
}

/** `Breadcrumbs` in a Server Component. On the not-found page, a slot's trail has `params` without a value. */
export const ServerBreadcrumbs = (props: NextBreadcrumbsProps): ReactElement =>
  'params' in props
    ? atRequestTime(createElement(WithNames, props), props.className)
    : toBrowser(props);
