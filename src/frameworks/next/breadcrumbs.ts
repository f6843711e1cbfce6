'use client';

import Link from 'next/link.js';
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useRef,
  type ReactNode,
} from 'react';
import { mistake } from '../../core/errors/errors.js';
import type { BcTrail } from '../../elements/trail.js';
import type { RouteCrumbs } from '../model/own-markup.js';
import type { CrumbOptions } from '../model/props.js';
import { Trail, type BreadcrumbsComponent, type BreadcrumbsProps } from '../react/trail.js';
import { useCrumbsAt } from '../react/use-trail.js';
import { useKeptFocus } from './kept-focus.js';
import { atRequestTime } from './request-time.js';
import { useNextRoute } from './route.js';
import { renderFrom, useSlotNames, type Contents, type SlotNames } from './slot-names.js';

export interface NextBreadcrumbsProps extends BreadcrumbsProps {
  /** The language whose prefix your rewrites leave out of addresses, such as `en`. */
  defaultLocale?: string;
  /** The `params` of a catch-all slot, in a Server Component. Functions in `labels` then run on the server. */
  params?: PromiseLike<Readonly<Record<string, string | string[] | undefined>>>;
  /** @internal */
  slotNames?: SlotNames;
  /** @internal */
  contents?: Contents;
}

/** Next's link would write `to` on its `<a>`. */
const NextLink = ({ to, ...props }: { href: string; to: string }): ReactNode =>
  createElement(Link, props);

const RoutedTrail = /* @__PURE__ */ forwardRef<BcTrail, NextBreadcrumbsProps>(
  function RoutedTrail(props, ref) {
    const { defaultLocale, params, slotNames, contents, ...given } = props;
    const { attributes, hasLostBase, ...route } = useNextRoute(defaultLocale);
    const declarations = useSlotNames(route.path, slotNames);
    const element = useRef<BcTrail>(null);
    useImperativeHandle(ref, () => element.current!, []);
    useKeptFocus(element);
    useEffect(() => {
      if (hasLostBase)
        console.error(
          mistake(
            "The Pages Router has rendered <Breadcrumbs> without basePath. Import it from 'bc-trail/react', and give it Next's Link.",
          ),
        );
    }, [hasLostBase]);

    return createElement(Trail, {
      link: NextLink,
      renderCrumb: contents && renderFrom(contents),
      ...attributes,
      ...given,
      ref: element,
      lang: given.lang ?? route.locale,
      route: { ...route, declarations },
    });
  },
);

/** A trail that takes its route and its links from Next. It needs no props. */
export const NextBreadcrumbs: BreadcrumbsComponent<NextBreadcrumbsProps> =
  /* @__PURE__ */ forwardRef(function NextBreadcrumbs(props: NextBreadcrumbsProps, ref) {
    return atRequestTime(createElement(RoutedTrail, { ...props, ref }), props.className);
  });

/** The route's crumbs and their JSON-LD, for your own markup in a Client Component. */
export const useBreadcrumbs = (
  options?: CrumbOptions & Pick<NextBreadcrumbsProps, 'defaultLocale'>,
): RouteCrumbs => useCrumbsAt(useNextRoute(options?.defaultLocale), options);
