import { selectAll } from 'css-select';
import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { keyOfFile, mayLeadTo, withoutExtension } from '../site/addresses.js';
import {
  closest,
  findIn,
  isMain,
  isNavigation,
  parentOf,
  spanOf,
  type ParsedPage,
} from '../page/parsed-page.js';
import { isLink, isList, leadsAway, type Step } from './step.js';

/** What a menu lists a page under. */
export interface Header extends Step {
  /** It only stands before its list, as the title of a whole menu does too. */
  readonly isLoose: boolean;
  /** Another list stands beside its own. */
  readonly hasNeighbour: boolean;
}

/** Where one of a page's menus lists that page. */
export interface MenuPlace extends Step {
  /** Outermost first. */
  readonly headers: readonly Header[];
  /** The first two and the last link of the menu, to tell which part of the site it is for. */
  readonly ends: readonly string[];
  /** The configuration names this menu. */
  readonly isNamed: boolean;
}

const MAX_PLACES = 4;
const MAX_HEADER_LENGTH = 100;

const isHeading = ({ name, attribs }: Element): boolean =>
  /^h[1-6]$/.test(name) || attribs.role === 'heading';

/** Lists of some pages, which are no place that a page belongs to. */
const SELECTIONS =
  /^(recent|latest|newest|popular|related|featured|see also|more|on this page|quick links)\b/i;

/** Whether an element or its item is marked as the visitor's place. */
export const isMarked = (element: Element): boolean =>
  [element, parentOf(element)].some(
    (one) =>
      one &&
      ((one.attribs['aria-current'] ?? 'false') !== 'false' ||
        /(^|[\s_-])(active|current|selected)($|\s)/.test(one.attribs.class ?? '')),
  );

/** The outermost element of the menu that `item` is in; nothing if that is no menu. */
export function menuAround(item: Element): Element | undefined {
  let navigation: Element | undefined;
  let list: Element | undefined;
  let isNamedMenu = false;
  for (let at = parentOf(item); at && at.name !== 'body'; at = parentOf(at)) {
    const { name, attribs } = at;
    const names = `${attribs.id} ${attribs.class}`;
    if (
      /^(footer|bc-trail)$/.test(name) ||
      attribs.role === 'contentinfo' ||
      /(^|[\s-])(footer|pagination|pager|picker|switcher)($|\s)/.test(names)
    )
      return undefined;
    if (isMain(at)) return navigation;
    if (isNavigation(at)) navigation = at;
    // Prose nests lists of definitions too.
    if (isList(at) && list && name !== 'dl' && list.name !== 'dl') isNamedMenu = true;
    if (isList(at)) list = at;
    isNamedMenu ||= name === 'header' || /nav|menu|sidebar|(^|[\s_-])toc($|[\s_-])/i.test(names);
  }
  // Its heading may stand before the list.
  return navigation ?? (isNamedMenu && list ? parentOf(list) : undefined);
}

/** Whether several words stand right before a link. */
const isInSentence = ({ prev }: Element): boolean =>
  !!prev && isText(prev) && /[a-z]{2,}\W+[a-z]{2,}/i.test(prev.data.replace(/&\w+;/g, ' '));

/** Reads upwards from a page's own item, so that the size of the menu costs nothing. */
class MenuReader {
  readonly #page: ParsedPage;

  constructor(page: ParsedPage) {
    this.#page = page;
  }

  /** `named` is the menu that the configuration names, if the item is in it. */
  placeOf(item: Element, named: Element | undefined): MenuPlace | undefined {
    const menu = named ?? (isInSentence(item) ? undefined : menuAround(item));
    const label = menu && this.#page.text(item);
    // A number is a pager's, and a language a switch's.
    if (!menu || !label || /^\d+$/.test(label) || 'hreflang' in item.attribs) return undefined;

    const headers: Header[] = [];
    for (let at: Element | undefined = item; at && at !== menu; at = parentOf(at)) {
      const header = this.#headerOf(at, at === item);
      if (!header) continue;
      if (header.isLoose && SELECTIONS.test(header.label)) return undefined;
      // A nested menu may repeat its item's text as its title.
      if (headers[0]?.label === header.label && headers[0].isLoose) headers.shift();
      headers.unshift(header);
    }
    const href = this.#page.attribute(item, 'href');
    const ends = this.#endsOf(menu);
    return { label, href: leadsAway(href) ? href : undefined, headers, ends, isNamed: !!named };
  }

  /** What stands before `branch` to name it. */
  #headerOf(branch: Element, isItem: boolean): Header | undefined {
    const parent = parentOf(branch);
    if (!parent) return undefined;
    if (branch.name === 'li') return this.#itemBefore(branch);
    if (/^(li|details)$/.test(parent.name) && !isItem) {
      const before = parent.children.slice(0, parent.children.indexOf(branch));
      const headers = before.flatMap(
        (node) => this.#asHeader(node, parent.name !== 'li', branch) ?? [],
      );
      return headers.find(({ href }) => href) ?? headers[0];
    }

    for (let node = branch.prev; node; node = node.prev) {
      if (isTag(node) && isSameKind(node, branch)) continue;
      if (!this.#hasText(node)) continue;
      const isTitle = isTag(node) && !!findIn(node, isHeading);
      // A link before a link is its neighbour; only before a list is it a parent.
      const mayLead =
        isTitle ||
        (!isItem && (!findIn(node, isLink) || isList(branch) || isOnlyOther(branch, node)));
      return mayLead ? this.#asHeader(node, true, branch) : undefined;
    }
    return undefined;
  }

  /** Some menus put a sub-list, or a part's title, in an item of its own. */
  #itemBefore(item: Element): Header | undefined {
    const first = item.children.find((node) => this.#hasText(node));
    const isWrapper = !!first && isTag(first) && isList(first);
    for (let node = item.prev; node; node = node.prev) {
      if (!isTag(node)) continue;
      if (isWrapper) return this.#asHeader(node, false, item);
      const [child] = node.children;
      const isTitle =
        /title|head|caption/.test(node.attribs.class ?? '') ||
        (!!child && isTag(child) && isHeading(child));
      if (isTitle && !findIn(node, isLink)) return this.#asHeader(node, true, item);
    }
    return undefined;
  }

  #asHeader(node: AnyNode, isLoose: boolean, branch: Element): Header | undefined {
    if (findIn(node, (one) => isList(one) || /^(form|select)$/.test(one.name))) return undefined;
    const link = findIn(node, isLink);
    if (link && findIn(node, (one) => one !== link && isLink(one))) return undefined;
    const label = this.#page.text(node).replace(/\s*[:▾▼▸▶›»]$/, '');
    if (!/[\p{L}\d]/u.test(label) || label.length > MAX_HEADER_LENGTH) return undefined;
    return {
      label,
      // A group's toggle may lead to its first page, for want of JavaScript.
      href: link?.attribs.role === 'button' ? undefined : this.#page.attribute(link, 'href'),
      isLoose,
      hasNeighbour: isLoose && hasNeighbour(branch),
    };
  }

  #hasText(node: AnyNode): boolean {
    return isText(node)
      ? /\S/.test(node.data)
      : isTag(node) && (isList(node) || !!this.#page.text(node));
  }

  #endsOf(menu: Element): string[] {
    const { start, end } = spanOf(menu);
    const isInMenu = (link: Element): boolean =>
      spanOf(link).start >= start &&
      spanOf(link).start < end &&
      isLink(link) &&
      !/^(https?:)?\/\//.test(link.attribs.href ?? '');
    const links = this.#page.all('a');
    const first = links.find(isInMenu);
    const second = links.find((link) => link !== first && isInMenu(link));
    return [first, second, links.findLast(isInMenu)].flatMap(
      (link) => this.#page.attribute(link, 'href') ?? [],
    );
  }
}

const firstClassOf = ({ attribs }: Element): string | undefined =>
  attribs.class?.trim().split(/\s/, 1)[0];

/** Whether two elements are entries of one list, although that is no `<ul>`. */
const isSameKind = (a: Element, b: Element): boolean =>
  (a.name === 'a' && b.name === 'a') ||
  (firstClassOf(a)
    ? firstClassOf(a) === firstClassOf(b)
    : a.name === b.name && (!firstClassOf(b) || isList(b)));

const siblingsOf = (element: Element): Element[] =>
  (element.parent?.children ?? []).filter(isTag).filter((one) => one !== element);

const isOnlyOther = (branch: Element, other: AnyNode): boolean =>
  siblingsOf(branch).every((one) => one === other || !findIn(one, isLink));

/** Whether a list has another beside it, also in a box like its own. */
function hasNeighbour(branch: Element): boolean {
  const box = parentOf(branch);
  const isTwin = (one: Element): boolean => !!box && isSameKind(one, box) && !!findIn(one, isLink);
  return (
    siblingsOf(branch).some((one) => findIn(one, isList)) || (!!box && siblingsOf(box).some(isTwin))
  );
}

const OWN_FOLDER = /^\.?\/?(?:index\.x?html?)?$/;
/** The name of a link's file, or of the folder whose index that is. */
const LAST_NAME = /(?:^|\/)([^/]*?)(?:\.x?html?)?(?:\/(?:index\.x?html?)?)?$/;

/** A quick test for links that may lead to the page at `path`: most links of a menu fail it. */
function selfLinkTest(path: string): (href: string) => boolean {
  const name = withoutExtension(keyOfFile(path)).split('/').at(-1) ?? '';
  const spellings = [
    encodeURIComponent(name),
    encodeURI(name),
    Buffer.from(name).toString('latin1'),
    name,
  ];
  const names = [...new Set(spellings.map((one) => one.toLowerCase()))];
  // No expression is made for the name: compiling one for each page costs more than all its tests.
  return (href) => {
    const typed = href.toLowerCase();
    const hasName = (one: string): boolean =>
      typed.includes(one) && LAST_NAME.exec(typed)?.[1] === one;
    return OWN_FOLDER.test(typed) || names.some(hasName);
  };
}

/** Where the page's menus list the page itself. `breadcrumb` is no menu; `selector` is the configuration's. */
export function readMenus(
  page: ParsedPage,
  path: string,
  breadcrumb: Element | undefined,
  selector: string | undefined,
): MenuPlace[] {
  const endsLikeSelf = selfLinkTest(path);
  const isSelf = (link: Element): boolean => {
    const { href } = link.attribs;
    if (href === undefined || href === '#')
      return (
        isMarked(link) &&
        !link.attribs['data-toggle'] &&
        !link.attribs['aria-expanded'] &&
        !isGroup(link)
      );
    return endsLikeSelf(href) && mayLeadTo(page.attribute(link, 'href') ?? '', path);
  };
  const unlinked = ['span', 'strong', 'li'].flatMap((tag) =>
    page.all(tag).filter((one) => one.attribs['aria-current'] === 'page' && !findIn(one, isLink)),
  );
  const reader = new MenuReader(page);
  const named = selector ? selectAll<AnyNode, Element>(selector, page.document) : [];
  const namedAround = (item: Element): Element | undefined =>
    closest(item, (one) => named.includes(one));
  const items = [...page.all('a').filter(isSelf), ...unlinked];
  return (selector && named.length ? items.filter(namedAround) : items)
    .slice(0, MAX_PLACES * 4)
    .filter((item) => !breadcrumb || !closest(item, (one) => one === breadcrumb))
    .flatMap((item) => reader.placeOf(item, namedAround(item)) ?? [])
    .sort((a, b) => b.headers.length - a.headers.length)
    .slice(0, MAX_PLACES);
}

/** A marked toggle is the page's group, if a marked link follows in its item. */
function isGroup(toggle: Element): boolean {
  const item = parentOf(toggle);
  const isMarkedBelow = (one: Element): boolean =>
    one.name === 'a' &&
    one !== toggle &&
    parentOf(one) !== item &&
    isMarked(one) &&
    !/^#./.test(one.attribs.href ?? '');
  return !!item && !!findIn(item, isMarkedBelow);
}
