import type { ErrorHandler } from '../../core/errors/errors.js';
import { isObject, isString } from '../../core/guards.js';
import { crumbsOf, type RouteCrumbs } from '../model/own-markup.js';
import { propsOf, type CrumbOptions } from '../model/props.js';
import { localeIn } from '../model/route.js';
import { TrailModel } from '../model/trail-model.js';
import { SPELLING } from './config.js';

export type SlotParams = Readonly<Record<string, string | string[] | undefined>>;

/** The path that a catch-all slot has caught. */
export const caughtPath = (params: SlotParams): string =>
  `/${(Object.values(params).findLast((value) => Array.isArray(value)) ?? []).join('/')}`;

/** Next signals `notFound()`, redirects and dynamic rendering by errors, which must reach it. */
export async function passingSignals<T>(run: (onError: ErrorHandler) => Promise<T>): Promise<T> {
  const signals: unknown[] = [];
  const result = await run((error) =>
    isObject(error) && isString(error.digest) ? signals.push(error) : console.error(error),
  );
  if (signals.length) throw signals[0];
  return result;
}

/** The crumbs and their JSON-LD, for your own markup in a Server Component. `params` are those of a catch-all slot. */
export async function getBreadcrumbs({
  params,
  ...options
}: CrumbOptions & { params?: PromiseLike<SlotParams> }): Promise<RouteCrumbs> {
  const values = (await params) ?? {};
  const locale = localeIn(values, '');
  const route = { ...SPELLING, locale, path: (locale ? `/${locale}` : '') + caughtPath(values) };
  return crumbsOf(
    await passingSignals((onError) => TrailModel.settle(propsOf(options), { route }, onError)),
  );
}
