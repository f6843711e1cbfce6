import { depthBelow } from '../../core/address/address.js';
import { isArray } from '../../core/guards.js';
import { collapseSpaces } from '../../core/text.js';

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

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

/** VitePress takes an item's text as HTML. */
const textOf = (html: string): string =>
  collapseSpaces(
    html
      .replace(/<\/?[a-z][^>]*>/gi, '')
      .replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity)
      .replace(/&#(\d{1,5});/g, (_, code: string) => String.fromCodePoint(Number(code))),
  );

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

/** The groups that lead to a page in its sidebar, and then the page. Nothing if it is not listed. */
export function stepsTo(path: string, sidebar: Sidebar = []): Step[] | undefined {
  if (isArray(sidebar)) return findIn(sidebar, path);
  const [, found] =
    Object.entries(sidebar)
      .filter(([folder]) => depthBelow(plainLink(folder), path) >= 0)
      .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  return found && findIn(isArray(found) ? found : [found], path);
}
