import { createElement, type ReactElement } from 'react';
import type { GivenCrumb, Labels } from '../../core/crumb/types.js';
import { isObject, isString } from '../../core/guards.js';
import type { PageRules } from '../../core/resolve/page-rules.js';
import { relabel } from '../../core/resolve/labels.js';
import { settle } from '../../core/resolve/settle.js';
import { plainCrumb } from '../model/plain-crumb.js';
import { localeIn, NOT_FOUND, pathsTo, type Declaration } from '../model/route.js';
import { NextBreadcrumbs as ClientBreadcrumbs, type NextBreadcrumbsProps } from './breadcrumbs.js';
import { atRequestTime } from './request-time.js';

/** Next signals `notFound()`, redirects and dynamic rendering by errors, which must reach it. */
const isSignal = (error: unknown): boolean => isObject(error) && isString(error.digest);

/** Runs `labels` for the path of a catch-all slot, and hands the browser only the answers. */
async function WithNames({
  params,
  labels = {},
  context,
  ...props
}: NextBreadcrumbsProps): Promise<ReactElement> {
  const values = (await params) ?? {};
  const segments = Object.values(values).findLast((value) => Array.isArray(value)) ?? [];
  const path = `/${segments.join('/')}`;
  const signals: unknown[] = [];
  const onError = (error: unknown): unknown =>
    isSignal(error) ? signals.push(error) : console.error(error);
  const locale = props.lang ?? localeIn(values, '');
  const declarations = await settle(
    { ...context, url: path, labels: labels as Labels, locale, onError },
    (rules) => pathsTo(path).flatMap((one) => labelDeclaration(one, rules) ?? []),
  );
  if (signals.length) throw signals[0];
  const missing = labels[NOT_FOUND];
  return createElement(ClientBreadcrumbs, {
    ...props,
    labels: isString(missing) ? { [NOT_FOUND]: missing } : undefined,
    slotNames: { path, declarations },
  });
}

/** What `labels` makes of one path, with its functions answered. */
function labelDeclaration(path: string, rules: PageRules): Declaration | undefined {
  const bare: GivenCrumb = { init: { href: path }, source: 'guess' };
  const given = relabel(bare, path, rules.page, rules.cache);
  if (given.init === bare.init) return undefined;
  return { path, crumb: plainCrumb(given, path, rules) };
}

/** `Breadcrumbs` in a Server Component. */
export const ServerBreadcrumbs = (props: NextBreadcrumbsProps): ReactElement =>
  props.params
    ? atRequestTime(createElement(WithNames, props), props.className)
    : createElement(ClientBreadcrumbs, props);
