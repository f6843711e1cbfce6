import { createElement, type ReactElement } from 'react';
import type { Page } from '../../core/address/page.js';
import { PENDING_LABEL, type GivenCrumb, type Labels } from '../../core/crumb/types.js';
import { isObject, isString } from '../../core/guards.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';
import { relabel } from '../../core/resolve/labels.js';
import { readLazy } from '../../core/resolve/lazy.js';
import { PageRules } from '../../core/resolve/page-rules.js';
import { settle } from '../../core/resolve/request.js';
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
    (page, cache) => pathsTo(path).flatMap((one) => labelDeclaration(one, page, cache) ?? []),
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
function labelDeclaration(path: string, page: Page, cache: AsyncCache): Declaration | undefined {
  const bare: GivenCrumb = { init: { href: path }, source: 'guess' };
  const given = relabel(bare, path, page, cache);
  if (given.init === bare.init) return undefined;
  if (given.skipped) return { path, crumb: null };
  const values = new PageRules(page, cache, {}).valuesOf(
    { ...given, init: { placeholder: PENDING_LABEL, ...given.init } },
    0,
  );
  if (!values) return { path, crumb: null };
  const {
    label,
    href,
    if: _if,
    unless,
    only,
    except,
    i18n,
    params,
    provisional,
    menu,
    ...plain
  } = given.init;
  const name = values.label ?? (label ? plain.placeholder : undefined);
  return {
    path,
    crumb: {
      ...plain,
      // No function can go to the browser, so this one runs here.
      ...(menu && { menu: readLazy(menu, page, cache, params).value }),
      ...(name && { label: name }),
      ...(label && !values.label && { provisional: true }),
      ...(values.href !== path && { href: values.href == null ? null : String(values.href) }),
    },
  };
}

/** `Breadcrumbs` in a Server Component. */
export const ServerBreadcrumbs = (props: NextBreadcrumbsProps): ReactElement =>
  props.params
    ? atRequestTime(createElement(WithNames, props), props.className)
    : createElement(ClientBreadcrumbs, props);
