import { isSameList } from '../../core/guards.js';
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
interface AstroPage {
  readonly url: URL;
  readonly site?: URL;
  readonly params: Readonly<Record<string, unknown>>;
  readonly currentLocale?: string;
  readonly routePattern?: string;
  readonly isPrerendered?: boolean;
  readonly response: { readonly status?: number };
}

/** Astro makes no page of a file or folder whose name starts with "_". */
const routesIn = (files: readonly string[]): string[] =>
  files
    .filter((file) => !file.includes('/_'))
    .map((file) => file.replace(/^\/src\/pages|(\/index)?\.\w+$/g, ''));

let known: { files: readonly string[]; hasPage: Route['hasPage'] } | undefined;

/** Each page asks with the same files, and a site of Markdown has one for every page. */
function hasPageIn(files: readonly string[]): Route['hasPage'] {
  if (!known || !isSameList(files, known.files))
    known = { files, hasPage: hasPageAmong(routesIn(files)) };
  return known.hasPage;
}

/** Where Astro is. `files` are those in `src/pages`. */
export function routeOf(astro: AstroPage, base: string, files: readonly string[]): Route {
  const { url, site, isPrerendered } = astro;
  // With `build.format: 'file'`, a page's address is its file's.
  const pathname = url.pathname.replace(/((?<=\/)index)?\.html$/, '');
  const path = withoutPrefix(pathname, prefixOf(base));
  return {
    path: path + url.search,
    root: base,
    origin: site?.origin ?? (isPrerendered ? undefined : url.origin),
    locale: astro.currentLocale ?? localeIn(astro.params, path),
    hasPage: hasPageIn(files),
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
