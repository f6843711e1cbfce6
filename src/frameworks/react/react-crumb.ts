import {
  createElement,
  isValidElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Attributes, Crumb, ResolvedCrumb } from '../../core/crumb/types.js';
import { isObject } from '../../core/guards.js';
import { crumbAttributes } from '../../core/output/element-markup.js';
import { appearanceOf, MADE_LINK_ATTRIBUTE } from '../../core/output/present.js';
import type { BcCrumb } from '../../elements/crumb.js';
import { setAttribute } from '../../elements/dom.js';
import type { LinkComponent } from './hidden-link.js';
import type { ResolvedTrail } from './react-trail.js';

export interface CrumbRendering {
  link?: LinkComponent;
  /** Gives what to show in place of a crumb's label. */
  renderCrumb?: (crumb: Crumb, index: number) => ReactNode;
}

/** As text, since React 18 and 19 write `true` and `false` differently on a custom element. */
export const asProps = (attributes: Attributes): Record<string, string | undefined> =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      name,
      value == null || value === false ? undefined : String(value === true ? '' : value),
    ]),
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
function routerAddress(
  { given, crumb, url }: ResolvedCrumb,
  { page, hasRouterPaths }: ResolvedTrail,
): string | undefined {
  return (given.source !== 'stack' && !hasRouterPaths && url && page.routerPath(url)) || crumb.href;
}

/** A crumb's address as the browser has it, given what the router puts before a path. */
export function fullAddress(
  resolved: ResolvedCrumb,
  trail: ResolvedTrail,
  prefix: string,
): string | undefined {
  const address = routerAddress(resolved, trail);
  if (!prefix || !address || !/^\/(?!\/)/.test(address)) return resolved.crumb.href;
  return address === '/' && !prefix.includes('#') ? prefix : prefix + address;
}

function renderLink(
  resolved: ResolvedCrumb,
  trail: ResolvedTrail,
  link: LinkComponent | undefined,
  ariaCurrent: string | undefined,
  label: ReactNode,
): ReactElement {
  const { crumb, given } = resolved;
  const own = Object.entries(asProps(given.init.attributes ?? {})).map(
    ([name, value]) => [REACT_NAMES.get(name) ?? name, value] as const,
  );
  const props = {
    ...Object.fromEntries(own),
    'aria-current': ariaCurrent,
    [MADE_LINK_ATTRIBUTE]: '',
  };
  if (!link || crumb.external) return createElement('a', { ...props, href: crumb.href }, label);

  const address = routerAddress(resolved, trail);
  // Some routers mark every ancestor's link as current, which the element undoes before hydration.
  const routerProps = { ...props, href: address, to: address, suppressHydrationWarning: true };
  return createElement(link as ElementType, routerProps, label);
}

export function renderCrumbElement(
  resolved: ResolvedCrumb,
  index: number,
  whole: ResolvedTrail,
  { link, renderCrumb }: CrumbRendering,
  { prefix, hidden }: { prefix: string; hidden: boolean },
): ReactElement {
  const { trail, options } = whole;
  const { crumb, content } = resolved;
  const { linked, ariaCurrent } = appearanceOf(resolved, options);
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
    // No link of the router's spells this address out.
    ...(!linked && { href: fullAddress(resolved, whole, prefix) }),
    label: custom != null && crumb.label ? crumb.label : undefined,
    'aria-current': linked ? undefined : ariaCurrent,
  });
  return createElement(
    'bc-crumb',
    { ...props, ref, key: index, hidden: hidden || undefined },
    linked ? renderLink(resolved, whole, link, ariaCurrent, label) : label,
  );
}
