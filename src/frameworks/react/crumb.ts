import {
  createElement,
  Fragment,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Crumb } from '../../core/crumb/types.js';
import type { CrumbMarkup, LinkMarkup } from '../model/markup.js';
import type { LinkComponent } from './hidden-link.js';

export interface CrumbRendering {
  link?: LinkComponent;
  /** Gives what to show in place of a crumb's label. */
  renderCrumb?: (crumb: Crumb, index: number) => ReactNode;
}

const REACT_NAMES = new Map(
  Object.entries({
    class: 'className',
    hreflang: 'hrefLang',
    referrerpolicy: 'referrerPolicy',
    tabindex: 'tabIndex',
  }),
);

function renderLink(
  { href, to, attributes }: LinkMarkup,
  link: LinkComponent | undefined,
  label: ReactNode,
): ReactElement {
  const own = Object.entries(attributes).map(
    ([name, value]) => [REACT_NAMES.get(name) ?? name, value] as const,
  );
  // `aria-current` is spelled out, since some routers would otherwise set it.
  const props = {
    'aria-current': undefined,
    ...Object.fromEntries(own),
  };
  if (!link || to === undefined) return createElement('a', { ...props, href }, label);
  // Some routers mark every ancestor's link as current, which the element undoes before hydration.
  return createElement(
    link as ElementType,
    { ...props, href: to, to, suppressHydrationWarning: true },
    label,
  );
}

export function renderCrumbElement(
  { crumb, node, icon, attributes, link: target }: CrumbMarkup,
  index: number,
  { link, renderCrumb }: CrumbRendering,
  hidden: boolean,
): ReactElement {
  const text = renderCrumb?.(crumb, index) ?? (node as ReactNode) ?? crumb.label;
  const label = icon
    ? createElement(
        Fragment,
        null,
        createElement('span', icon.attributes, icon.content as ReactNode),
        !icon.isAlone && text,
      )
    : text;
  return createElement(
    'bc-crumb',
    { ...attributes, key: index, hidden: hidden || undefined },
    target ? renderLink(target, link, label) : label,
  );
}
