import {
  createElement,
  isValidElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Attributes, Crumb } from '../core/crumb.js';
import { crumbAttributes } from '../core/element-markup.js';
import { isObject } from '../core/guards.js';
import type { Page } from '../core/page.js';
import { LINK_MARK, present } from '../core/present.js';
import type { Resolved } from '../core/resolved.js';
import type { BcCrumb } from '../elements/crumb.js';
import { attributeText, setAttribute } from '../elements/dom.js';
import type { ResolvedTrail } from './react-trail.js';

/** A router's link component. It gets the address as both `href` and `to`. */
export type LinkComponent = (props: never) => ReactNode | Promise<ReactNode>;

export interface CrumbRendering {
  link?: LinkComponent;
  /** Gives what to show in place of a crumb's label. */
  renderCrumb?: (crumb: Crumb, index: number) => ReactNode;
}

/** As text, since React 18 and 19 write `true` and `false` differently on a custom element. */
export const asProps = (attributes: Attributes): Record<string, string | undefined> =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name, attributeText(value) ?? undefined]),
  );

const REACT_NAMES = new Map(
  Object.entries({
    class: 'className',
    hreflang: 'hrefLang',
    referrerpolicy: 'referrerPolicy',
    tabindex: 'tabIndex',
  }),
);

/** A router puts its base before a link, so a derived one must come without. */
function routerAddress({ from, crumb, url }: Resolved, page: Page): string | undefined {
  const path = from.source !== 'stack' && url && page.pathOf(url);
  return path ? path + page.routeOf(url).search : crumb.href;
}

function renderLink(
  resolved: Resolved,
  page: Page,
  link: LinkComponent | undefined,
  ariaCurrent: string | undefined,
  label: ReactNode,
): ReactElement {
  const { crumb, init } = resolved;
  const own = Object.entries(asProps(init.attributes ?? {})).map(
    ([name, value]) => [REACT_NAMES.get(name) ?? name, value] as const,
  );
  const props = { ...Object.fromEntries(own), 'aria-current': ariaCurrent, [LINK_MARK]: '' };
  if (!link || crumb.external) return createElement('a', { ...props, href: crumb.href }, label);

  const address = routerAddress(resolved, page);
  // Some routers mark every ancestor's link as current, which the element undoes before hydration.
  const routerProps = { ...props, href: address, to: address, suppressHydrationWarning: true };
  return createElement(link as ElementType, routerProps, label);
}

/** The current crumb has no link to put the router's base before its address, so the page's tells. */
function withRouterBase({ crumb: { href, current } }: Resolved): string | undefined {
  const { pathname } = location;
  const isBelowBase =
    current &&
    href?.startsWith('/') &&
    pathname.replace(/\/?$/, '/').endsWith(href.replace(/\/?$/, '/'));
  return isBelowBase ? pathname : href;
}

export function renderCrumbElement(
  resolved: Resolved,
  index: number,
  { trail, page, options }: ResolvedTrail,
  { link, renderCrumb }: CrumbRendering,
  inBrowser: boolean,
): ReactElement {
  const { crumb, content } = resolved;
  const { linked, ariaCurrent } = present(resolved, options);
  const custom = renderCrumb?.(crumb, index);
  const label =
    custom ?? (isObject(content) && isValidElement(content.node) ? content.node : crumb.label);

  // `key` is React's own, and `data` is no text, so these two go to the element by hand.
  const { key, ...attributes } = crumbAttributes(resolved, linked, index === trail.length - 1);
  const ref = (element: BcCrumb | null): void => {
    if (element && element.key !== key) setAttribute(element, 'key', key);
    const hasChanged = element?.crumbData !== crumb.data;
    if (element) element.crumbData = crumb.data;
    if (hasChanged) element?.closest('bc-trail')?.requestUpdate?.();
  };
  const props = asProps({
    ...attributes,
    ...(link && inBrowser && !linked && { href: withRouterBase(resolved) }),
    label: custom != null && crumb.label ? crumb.label : undefined,
    'aria-current': linked ? undefined : ariaCurrent,
  });
  return createElement(
    'bc-crumb',
    { ...props, ref, key: index },
    linked ? renderLink(resolved, page, link, ariaCurrent, label) : label,
  );
}
