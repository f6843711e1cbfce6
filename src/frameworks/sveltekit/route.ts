import { parsePattern } from '../../core/address/patterns.js';
import { attempt } from '../../core/errors/errors.js';
import { hasPageAmong } from '../model/file-routes.js';
import {
  localeIn,
  prefixOf,
  queryInputs,
  withoutPrefix,
  type Declaration,
  type LateCrumb,
  type Route,
} from '../model/route.js';

// All that the files for Svelte's compiler need.
export { viewOf } from '../model/element-link.js';
export { crumbsOf } from '../model/own-markup.js';
export { jsonLdTag } from '../model/markup.js';
export { otherProps, propsOf } from '../model/props.js';
export { TrailModel } from '../model/trail-model.js';

/** A deeper `load` replaces its parents' keys in `page.data`, so each path has a key of its own. */
const KEY_START = 'crumb:';

/** What this uses of SvelteKit's `page`. */
interface KitPage {
  readonly url: URL;
  readonly params: Readonly<Record<string, string>>;
  readonly status: number;
  /** A form that is refused has a status too, but no error. */
  readonly error: unknown;
  readonly data: Readonly<Record<string, unknown>>;
}

/** Names the crumb of a path or pattern. Spread it into what a `load` returns. */
export const crumb = (path: string, name: LateCrumb): Record<`crumb:${string}`, LateCrumb> => ({
  [KEY_START + parsePattern(path, 'The call to crumb()', 'path')]: name,
});

const declarationsIn = (data: KitPage['data'], address: string): Declaration[] =>
  Object.keys(data)
    .filter((key) => key.startsWith(KEY_START))
    .map((key) => ({
      path: key.slice(KEY_START.length),
      isPattern: true,
      crumb: data[key],
      inputs: queryInputs(key.slice(KEY_START.length), address, key.slice(KEY_START.length)),
      isFetched: true,
    }));

export const hasPageIn = (files: readonly string[]): ReturnType<typeof hasPageAmong> =>
  hasPageAmong(files.map((file) => file.replace(/^\/src\/routes|\/\+[^/]*$/g, '')));

/** Where SvelteKit is. `rootLink` is what `resolve('/')` gives, which on a server is relative. */
export function routeOf({ url, params, status, error, data }: KitPage, rootLink: string): Route {
  const isHash = rootLink.includes('#');
  const root = isHash ? '#/' : new URL(rootLink, url.origin + url.pathname).pathname;
  // A prerendered page may not read its query.
  const query =
    attempt(
      () => url.search,
      () => {},
    ) ?? '';
  const path = isHash
    ? url.hash.slice(1) || '/'
    : withoutPrefix(url.pathname, prefixOf(root)) + query;
  const isPrerendered = url.hostname === 'sveltekit-prerender';
  return {
    path,
    root,
    origin: isPrerendered ? undefined : url.origin,
    isPrerendered,
    locale: localeIn(params, path),
    declarations: declarationsIn(data, path),
    isMissing: status === 404,
    hasFailed: status >= 400 && !!error,
  };
}
