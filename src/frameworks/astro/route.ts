import { depthBelow, segmentNames } from '../../core/address/address.js';
import { plainItem, resolveMenu } from '../../core/resolve/menu.js';
import { settle } from '../../core/resolve/settle.js';
import { hasPageAmong } from '../model/file-routes.js';
import type { CrumbMarkup } from '../model/markup.js';
import type { TrailProps } from '../model/props.js';
import { localeIn, prefixOf, withoutPrefix, type Route } from '../model/route.js';

// All that `Breadcrumbs.astro` needs on the server.
export { jsonLdTag } from '../model/markup.js';
export { otherProps } from '../model/props.js';
export { TrailModel } from '../model/trail-model.js';

/** What this uses of the `Astro` global. */
export interface AstroPage {
  readonly url: URL;
  readonly site?: URL;
  readonly params: Readonly<Record<string, unknown>>;
  readonly currentLocale?: string;
  readonly routePattern?: string;
  readonly isPrerendered?: boolean;
  readonly response: { readonly status?: number };
}

export interface AstroSite {
  readonly base: string;
  /** Those in `src/pages`. */
  readonly files: readonly string[];
  /** The `path` of each locale that has one. */
  readonly localeFolders: readonly string[];
}

/** Astro makes no page of a file or folder whose name starts with "_". */
const routesIn = (files: readonly string[]): string[] =>
  files
    .filter((file) => !file.includes('/_'))
    .map((file) => file.replace(/^\/src\/pages|(\/index)?\.\w+$/g, ''));

/** A site of Markdown has a file for every page, so they are read once. */
const pageTests = new WeakMap<object, Record<'any' | 'listed', (path: string) => boolean>>();

/** A prerendered catch-all has only the pages that it lists, and those are unknown here. */
function hasPageIn(
  files: readonly string[],
  page: string,
  isPrerendered?: boolean,
): Route['hasPage'] {
  if (!pageTests.has(files)) {
    const routes = routesIn(files);
    const listed = hasPageAmong(routes.filter((route) => !route.includes('[...')));
    pageTests.set(files, { any: hasPageAmong(routes), listed });
  }
  const { any, listed } = pageTests.get(files)!;
  return (path) => (isPrerendered && depthBelow(path, page) !== 0 ? listed : any)(path);
}

/** Where Astro is. */
export function routeOf(astro: AstroPage, { base, files, localeFolders }: AstroSite): Route {
  const { url, site, isPrerendered } = astro;
  // With `build.format: 'file'`, a page's address is its file's.
  const pathname = url.pathname.replace(/((?<=\/)index)?\.html$/, '');
  const path = withoutPrefix(pathname, prefixOf(base));
  const [first = ''] = segmentNames(path);
  return {
    path: path + url.search,
    ending: isPrerendered && pathname !== url.pathname ? '.html' : undefined,
    isPrerendered,
    localePrefix: localeFolders.includes(first) ? `/${first}` : undefined,
    root: base,
    origin: site?.origin ?? (isPrerendered ? undefined : url.origin),
    locale: astro.currentLocale ?? localeIn(astro.params, path),
    hasPage: hasPageIn(files, path, isPrerendered),
    hasFailed: astro.routePattern === '/500' || (astro.response.status ?? 200) >= 500,
    isMissing: astro.routePattern === '/404' || astro.response.status === 404,
  };
}

/** A menu for the attribute of a `<bc-crumb>`. */
export async function menuJson(
  { crumb, menu }: CrumbMarkup,
  { path, locale }: Route,
  { context, lang = locale }: TrailProps,
): Promise<string | undefined> {
  if (!menu) return undefined;
  const { value: items = [] } = await settle({ ...context, url: path, locale: lang }, (rules) =>
    resolveMenu({ label: crumb.label, given: { init: { menu }, source: 'stack' } }, rules),
  );
  return items.length ? JSON.stringify(items.map(plainItem)) : undefined;
}
