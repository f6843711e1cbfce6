import { isText, type AnyNode, type Element } from 'domhandler';
import { parseUrl } from '../../core/address/address.js';
import { closest, descendantsOf, isMain, parentOf, type ParsedPage } from '../page/parsed-page.js';
import { rankOf } from '../page/regions.js';
import { encodePath, keyOf, keyOfFile, UNKNOWN_SITE, withoutExtension } from '../site/addresses.js';
import { isLink } from './step.js';

// A breadcrumb that no class or role gives away: links up the page's path, with signs between them.

const ARROW = /^[»›→>]/;
/** The same in the source, where a sign may be an entity or several bytes. Most links fail this cheap test. */
const MAY_BE_SIGN = /^[\t-\r ]*[&>/|\x80-\uffff]/;
/** A trail is near the top, and most links of a page are not. */
const MAX_LINKS = 200;

const textOf = (page: ParsedPage, node: AnyNode | null): string =>
  node && isText(node) && /\S/.test(node.data) ? page.text(node).trim() : '';

/** Whether a link leads to the root, or to the page of a folder that the page at `path` is in. */
function leadsUp(link: Element, path: string): boolean {
  const { href = '' } = link.attribs;
  const url = parseUrl(href, new URL(encodePath(path), UNKNOWN_SITE));
  if (url?.origin !== UNKNOWN_SITE.origin) return false;
  const root = href.startsWith('/') ? '' : UNKNOWN_SITE.pathname.slice(1);
  const key = withoutExtension(keyOf(url.pathname));
  return `${root}${keyOfFile(path)}`.startsWith(key && `${key}/`);
}

/** The element that holds such a trail. */
export function findUnnamedTrail(page: ParsedPage, path: string): Element | undefined {
  const isApart = (one: Element): boolean =>
    !!rankOf(one) || /^(footer|pre|code|bc-trail)$/.test(one.name);
  for (const link of page.all('a').slice(0, MAX_LINKS)) {
    if (!link.next || !isText(link.next) || !MAY_BE_SIGN.test(link.next.data)) continue;
    const [before, after] = [textOf(page, link.prev), textOf(page, link.next)];
    const isArrow = ARROW.test(after);
    // MediaWiki starts the trail of a subpage with "<".
    if (!(isArrow || after.startsWith('/') || (before === '<' && after.startsWith('|')))) continue;
    const parent = parentOf(link);
    const box = parent?.name === 'li' ? parentOf(parent) : parent;
    const isProse = /\p{L}.*[^:]$/u.test(before) || (box?.name === 'p' && closest(box, isMain));
    if (!box || box.name === 'body' || isMain(box) || isProse || closest(box, isApart)) continue;
    // A pager ends with its arrow: "next »".
    if (isArrow && after.length === 1 && !link.next.next && box === parent) continue;
    // Slashes and bars part the links of a menu too.
    const links = isArrow ? [link] : [...descendantsOf(box)].filter(isLink);
    if (isLink(link) && links.every((one) => leadsUp(one, path))) return box;
  }
  return undefined;
}
