import { isSameAddress, parseUrl } from '../../core/address/address.js';
import { TEXT_NODE } from '../../core/crumb/content.js';
import { readOwnTrail, type OwnCrumb } from '../../core/crumb/own-trail.js';
import type { GivenCrumb } from '../../core/crumb/types.js';
import { mistake, quote, type ErrorHandler } from '../../core/errors/errors.js';
import { collapseSpaces } from '../../core/text.js';
import { isElement, isLink, locationOf } from '../dom.js';
import { childOf } from './crumb-child.js';

/** The page's own trail, which a `<bc-trail>` without another source wraps. */
export interface Wrapped {
  /** They show as they are, while they fit. */
  readonly nodes: readonly Node[];
  /** None if it cannot be read. */
  readonly crumbs: readonly OwnCrumb<Node>[];
  readonly separator?: string;
  /** Its own landmark, if it has one. */
  readonly nav: Element | null;
}

export const LANDMARK = 'nav:not([role]), [role=navigation]';

const shows = (node: Node): boolean =>
  isElement(node) ? !node.matches('script,style,template,[hidden]') : !!node.nodeValue?.trim();

/** The link that the page has written for a crumb, in a `<bc-crumb>` or in the markup that is wrapped. */
export function ownLinkOf(given: GivenCrumb & { link?: Node }): HTMLAnchorElement | undefined {
  const link = given.link ?? childOf(given)?.markup?.link;
  return isLink(link) ? link : undefined;
}

/** Nothing if the trail has no such markup. */
export function readWrapped(host: Element, report: ErrorHandler): Wrapped | undefined {
  const nodes = [...host.childNodes].filter((node) =>
    isElement(node) ? !node.slot : node.nodeType === TEXT_NODE,
  );
  if (!nodes.some(shows)) return undefined;
  // A <bc-crumb> that lies too deep says so itself.
  const hasCrumb = !!host.querySelector('bc-crumb');
  const trail = hasCrumb ? undefined : readOwnTrail<Node>({ childNodes: nodes });
  if (!trail && !hasCrumb && host.ownerDocument.readyState !== 'loading')
    report(
      mistake(
        `<bc-trail> cannot read ${quote(collapseSpaces(host.textContent))} as a trail, and leaves it as it is: wrap one list, or links with a separator between them.`,
      ),
    );
  return { nodes, crumbs: [], ...trail, nav: host.querySelector(LANDMARK) };
}

/** A last link is the current crumb only if the markup or its address says so. Many trails end at the parent. */
export function crumbsOfWrapped(
  { crumbs }: Wrapped,
  document: Document,
): (GivenCrumb & { link?: Node })[] {
  const { here, baseURI = here } = locationOf(document);
  return crumbs.map(({ label, link, isMarked }, index) => {
    const typed = isElement(link) ? link.getAttribute('href')! : '#';
    const href = /^\s*(#(?!!?\/)|javascript:)/i.test(typed) ? undefined : typed;
    const url = href && parseUrl(href, baseURI);
    const isParent =
      index === crumbs.length - 1 && url && !isMarked && !isSameAddress(url, new URL(here));
    return {
      init: { label: label || 'Home', href, ...(isParent && { current: false }) },
      source: 'markup',
      link,
    };
  });
}
