import type { NuxtApp } from '#app';
import { watchSyncEffect } from 'vue';
import type { Router } from 'vue-router';
import { quote } from '../../core/errors/errors.js';
import { isArray, isFunction, isObject } from '../../core/guards.js';
import { labelFields, withFields } from '../../core/resolve/labels.js';
import type { RequestContext } from '../../core/resolve/request.js';
import { settle } from '../../core/resolve/settle.js';
import { plainCrumb } from '../model/plain-crumb.js';
import { PATIENCE, type Declaration } from '../model/route.js';
import { namingsOf } from '../vue/use-crumb.js';
import { NAMES_ITSELF } from './page-flag.js';

/** Nuxt renders a layout before its page, so the trail must wait for the page's `setup`. */
export async function waitForPages(app: NuxtApp, router: Router): Promise<void> {
  const marked = router.currentRoute.value.matched.filter(({ meta }) => meta[NAMES_ITSELF]);
  if (!marked.length) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise<void>((resolve) => {
    // A marked page may never call `useCrumb`, say behind a condition.
    timer = setTimeout(resolve, PATIENCE);
    app.hook('vue:error', resolve);
    app.hook('app:error', resolve);
    watchSyncEffect(() => {
      const named = [...namingsOf(router)].map(({ record }) => record?.path);
      if (marked.every(({ path }) => named.includes(path))) resolve();
    });
  });
  clearTimeout(timer);
  // A page need not await its `useFetch`. It may also start that after `useCrumb`.
  await Promise.resolve();
  await Promise.allSettled(Object.values(app._asyncDataPromises ?? {}).flatMap((one) => one ?? []));
}

async function plainFields(value: object, path: string, request: RequestContext): Promise<unknown> {
  const fields = labelFields(value, () => `The crumb of the route ${quote(path)}`);
  const given = withFields({ init: { href: path }, source: 'guess' }, fields);
  const plain = await settle(request, (rules) => plainCrumb(given, path, rules));
  // Nuxt's payload takes no instance of a class, which `data` may hold.
  return JSON.parse(JSON.stringify(plain));
}

/** The same declaration as plain data, which can go to the browser with the page. */
export async function answer(
  app: NuxtApp,
  declaration: Declaration,
  request: RequestContext,
): Promise<Declaration> {
  const { path, crumb, args = [], isBeside } = declaration;
  try {
    const value: unknown = await (isFunction(crumb)
      ? app.runWithContext((): unknown => Reflect.apply(crumb, undefined, args))
      : crumb);
    if (value instanceof Error) throw value;
    // The crumbs before the last of an array have no path of their own.
    const toPlain = async (one: unknown, at = ''): Promise<unknown> =>
      isObject(one) ? await plainFields(one, at, request) : one;
    const plain = await (isArray(value)
      ? Promise.all(value.map((one, i) => toPlain(one, i === value.length - 1 ? path : '')))
      : toPlain(value, path));
    if (plain !== undefined) return { path, crumb: plain, isFetched: true, isBeside };
  } catch (error) {
    console.error(error);
  }
  // The guess shows, but search engines do not get it.
  return { path, crumb: { provisional: true } };
}
