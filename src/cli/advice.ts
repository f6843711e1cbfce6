import type { SitePage } from './page/read-page.js';
import type { SiteSettings } from './settings/settings.js';
import { withoutExtension } from './site/addresses.js';
import type { SiteTree } from './site/site-tree.js';
import { tally } from './tally.js';

// Guesses that are too unsure to write into pages, but are worth showing to the site's owner.

const HOME_NAMES = /(^|[_-])(start|home|main|default|readme|intro\w*|contents|toc)\.x?html?$/i;
const MIN_FAMILY = 3;
const MAX_FAMILIES = 3;

const linksIn = (page: SitePage | undefined): number => page?.facts?.listedLinks ?? 0;

/** The page with far more links in its lists than the others have, with their menus. */
function mostLinking(pages: readonly SitePage[]): SitePage | undefined {
  const sorted = pages.toSorted((a, b) => linksIn(b) - linksIn(a));
  const usual = linksIn(sorted[Math.floor(sorted.length / 2)]);
  return linksIn(sorted[0]) >= usual * 2 + MIN_FAMILY ? sorted[0] : undefined;
}

export function configForHome({ pages }: SiteTree): SiteSettings {
  const top = pages.filter(({ path }) => !path.includes('/'));
  const home = top.find(({ path }) => HOME_NAMES.test(path)) ?? mostLinking(top) ?? pages[0];
  return { home: home?.path };
}

/** `git-add.html` and `git-am.html` may belong under `git.html`. */
function parentsByName(tree: SiteTree): [string, string][] {
  const byName = new Map(tree.pages.map((page) => [withoutExtension(page.path), page]));
  const prefixes = tree.pages.flatMap(({ path }) => /^.*?[^/][-_/]/.exec(path)?.[0] ?? []);
  return tally(prefixes)
    .flatMap(([prefix, number]): [string, string][] => {
      const parent = byName.get(prefix.slice(0, -1));
      const isFamily = number >= MIN_FAMILY && parent && !tree.isHome(parent);
      return isFamily ? [[`${prefix}*`, parent.path]] : [];
    })
    .slice(0, MAX_FAMILIES);
}

export function configForFlat(tree: SiteTree): object {
  const contents = tree.rules.contents.length ? undefined : mostLinking(tree.pages)?.path;
  const parents = parentsByName(tree);
  if (contents && !parents.length) return { contents };
  const example: [string, string] = ['a-page.html', 'its-parent.html'];
  return { contents, parents: Object.fromEntries(parents.length ? parents : [example]) };
}
