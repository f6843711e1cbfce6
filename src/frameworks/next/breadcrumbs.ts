'use client';

import Link from 'next/link.js';
import { createElement, forwardRef, useEffect, useImperativeHandle, useRef } from 'react';
import { depthBelow } from '../../core/address/address.js';
import { mistake } from '../../core/errors/errors.js';
import type { BcTrail } from '../../elements/trail.js';
import type { BrowserTools } from '../model/browser-tools.js';
import { pathsTo, prefixOf, type Declaration } from '../model/route.js';
import { Trail, type BreadcrumbsComponent, type BreadcrumbsProps } from '../react/trail.js';
import { useKeptFocus } from './kept-focus.js';
import { atRequestTime } from './request-time.js';
import { useNextRoute } from './route.js';

/** The names that the server has found for the path of a slot. */
export interface SlotNames {
  /** From the slot's folder, as the paths of the declarations are. */
  readonly path: string;
  readonly declarations: readonly Declaration[];
}

export interface NextBreadcrumbsProps extends BreadcrumbsProps {
  /** The language whose prefix your rewrites leave out of addresses, such as `en`. */
  defaultLocale?: string;
  /** The `params` of a catch-all slot, in a Server Component. Functions in `labels` then run on the server. */
  params?: PromiseLike<Readonly<Record<string, string | string[] | undefined>>>;
  /** @internal */
  slotNames?: SlotNames;
}

const load = async (): Promise<BrowserTools> => (await import('./element.js')).browserTools;

/** Next keeps a slot as it was when it has nothing for a new address. Its names then do not apply. */
function declarationsAt(path: string, slot: SlotNames | undefined): Declaration[] {
  const paths = pathsTo(path);
  const folder = slot && paths.at(-pathsTo(slot.path).length);
  const inFolder = (one: string): string => prefixOf(folder ?? '') + one;
  if (!folder || depthBelow(inFolder(slot.path), path) !== 0) return [];
  return slot.declarations.map((one) => ({ ...one, path: inFolder(one.path) }));
}

const RoutedTrail = forwardRef<BcTrail, NextBreadcrumbsProps>(function RoutedTrail(props, ref) {
  const { defaultLocale, params, slotNames, ...given } = props;
  const { attributes, hasLostBase, ...route } = useNextRoute(defaultLocale);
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
    link: Link,
    ...attributes,
    ...given,
    ref: element,
    load,
    lang: given.lang ?? route.locale,
    route: { ...route, declarations: declarationsAt(route.path, slotNames) },
  });
});

/** A trail that takes its route and its links from Next. It needs no props. */
export const NextBreadcrumbs: BreadcrumbsComponent<NextBreadcrumbsProps> = forwardRef(
  function NextBreadcrumbs(props: NextBreadcrumbsProps, ref) {
    return atRequestTime(createElement(RoutedTrail, { ...props, ref }), props.className);
  },
);
