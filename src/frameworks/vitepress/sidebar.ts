import { depthBelow } from '../../core/address/address.js';
import { isArray } from '../../core/guards.js';
import { collapseSpaces } from '../../core/text.js';
import { pathsTo } from '../model/route.js';
import { decodeEntities } from './entities.vite.js';

export interface SidebarItem {
  readonly text?: string;
  readonly link?: string;
  readonly base?: string;
  readonly items?: readonly SidebarItem[];
}

/** One for the site, or one for each folder. */
export type Sidebar =
  readonly SidebarItem[] | Readonly<Record<string, readonly SidebarItem[] | SidebarItem>>;

export interface Step {
  readonly label: string;
  /** Without an extension. */
  readonly link: string | undefined;
}

/** VitePress takes an item's text as HTML. */
function textOf(html: string): string {
  const text = html.replace(/<\/?[a-z][^>]*>/gi, '');
  return collapseSpaces(text.includes('&') ? decodeEntities(text) : text);
}

/** A link or a source file's path, in one spelling. */
export const plainLink = (link: string): string =>
  /^[a-z][\w+.-]*:|^\/\//i.test(link)
    ? link
    : `/${link}`.replace(/\/+/g, '/').replace(/((?<=\/)index)?(\.md|\.html)?(?=[?#]|$)/, '');

function findIn(items: readonly SidebarItem[], path: string, outerBase = ''): Step[] | undefined {
  for (const { text = '', link, base = outerBase, items: below = [] } of items) {
    const step = { label: textOf(text), link: link && plainLink(base + link) };
    // A group may link to its first page, which then stands below it.
    const rest = findIn(below, path, base);
    const isPage = step.link && depthBelow(step.link, path) === 0;
    if (rest) return [isPage ? { ...step, link: undefined } : step, ...rest];
    if (isPage) return [step];
  }
  return undefined;
}

/** As VitePress picks it: the deepest key that the path starts with, letter by letter. */
function sidebarAt(path: string, sidebar: Sidebar): readonly SidebarItem[] {
  if (isArray(sidebar)) return sidebar;
  const [, found = []] =
    Object.entries(sidebar)
      .sort(([a], [b]) => b.split('/').length - a.split('/').length)
      .find(([start]) => path.startsWith(start.replace(/^\/?/, '/'))) ?? [];
  return isArray(found) ? found : [found];
}

/** The way from the language's root to a page: its section, its groups in the sidebar, and the page. */
export function stepsTo(
  page: Step & { link: string },
  root: string,
  sidebar: Sidebar = [],
): Step[] {
  const items = sidebarAt(page.link, sidebar);
  const listed = findIn(items, page.link);
  const toIndexes = pathsTo(page.link)
    .slice(0, -1)
    .filter((folder) => depthBelow(root, folder) > 0)
    .map((folder) => findIn(items, folder) ?? []);
  if (!listed) return [...(toIndexes.findLast((steps) => steps.length) ?? []), page];
  // A section's own page may stand beside its groups, and not above them.
  const sections = toIndexes.flatMap((steps) => {
    const named = steps.filter(({ label }) => label);
    const isAbove = listed.some(({ label }) => label === named[0]?.label);
    return named.length === 1 && !isAbove ? named : [];
  });
  return [...sections, ...listed];
}
