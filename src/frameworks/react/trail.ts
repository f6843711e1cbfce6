import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from 'react';
import type { CrumbInit } from '../../core/crumb/types.js';
import { isOptionName } from '../../core/options/table.js';
import { windowOf } from '../../elements/dom.js';
import type { BcTrailEventMap } from '../../elements/events.js';
import type { BcTrail } from '../../elements/trail.js';
import { viewOf } from '../model/element-link.js';
import type { TrailProps } from '../model/props.js';
import type { Route } from '../model/route.js';
import { renderCrumbElement, type CrumbRendering } from './crumb.js';
import { useLink } from './use-link.js';
import { useCommitEffect, useModel } from './use-trail.js';

/** A crumb, whose label and icon may also be React elements. */
export interface BreadcrumbsItem extends Omit<CrumbInit, 'label' | 'icon'> {
  label?: CrumbInit['label'] | ReactElement;
  icon?: CrumbInit['icon'] | ReactElement;
}

export interface BreadcrumbsProps
  extends
    Omit<TrailProps<BreadcrumbsItem>, 'labels'>,
    CrumbRendering,
    Omit<HTMLAttributes<BcTrail>, 'onChange' | 'onError'> {
  /** Renames, unlinks or skips crumbs, by path or pattern. */
  labels?: Readonly<Record<string, BreadcrumbsItem['label'] | BreadcrumbsItem | null>>;
  /** A plain click on a link inside `base`. Cancel it to route yourself. */
  onNavigate?: (event: BcTrailEventMap['bc-navigate']) => void;
  /** The crumbs changed. */
  onChange?: (event: BcTrailEventMap['bc-change']) => void;
  /** Bad input, or a function that failed. It is logged unless you cancel it. */
  onError?: (event: BcTrailEventMap['bc-error']) => void;
}

/** Attributes for which "false" is a value. React 18 writes it for any other too, which turns that on. */
const ENUMERATED = /-|^(contentEditable|draggable|spellCheck)$/;

const htmlProps = (props: object): object =>
  Object.fromEntries(
    Object.entries(props).filter(
      ([name, value]) =>
        !isOptionName(name) && value !== undefined && (value !== false || ENUMERATED.test(name)),
    ),
  );

/** React keeps a page that it has put away in the document, as Next does with `cacheComponents`. */
function useIsPutAway(inBrowser: boolean): boolean {
  // A page may also be rendered ahead of its visit. Either way its effects are off.
  const [isPutAway, setPutAway] = useState(inBrowser);
  useCommitEffect(() => {
    setPutAway(false);
    return () => setPutAway(true);
  }, []);
  return isPutAway;
}

/** What an entry adds to its user's props. */
interface EntryProps extends BreadcrumbsProps {
  route?: Route;
}

export type BreadcrumbsComponent<Props = BreadcrumbsProps> = ForwardRefExoticComponent<
  Props & RefAttributes<BcTrail>
>;

/** What the `Breadcrumbs` of each entry for React renders. */
export const Trail: BreadcrumbsComponent<EntryProps> = /* @__PURE__ */ forwardRef(function Trail(
  props: EntryProps,
  ref,
) {
  const {
    items,
    sitemap,
    guess,
    upgrade,
    context,
    route,
    link,
    renderCrumb,
    onNavigate,
    onChange,
    onError,
    className,
    children,
    ...rest
  } = props;
  const { model, inBrowser } = useModel();
  const element = useRef<BcTrail>(null);

  useImperativeHandle(ref, () => element.current!, []);
  // By hand, since React 18 attaches no listener for a custom event, nor React 19 when it hydrates.
  // In the commit, so that they hear of the element's first update.
  useCommitEffect(() => {
    const trail = element.current;
    // A test renderer makes no elements.
    if (!trail) return undefined;
    const listeners = new (windowOf(trail).AbortController)();
    const options = { signal: listeners.signal };
    if (onNavigate) trail.addEventListener('bc-navigate', onNavigate, options);
    if (onChange) trail.addEventListener('bc-change', onChange, options);
    if (onError) trail.addEventListener('bc-error', onError, options);
    model.attach(viewOf(trail));
    return () => listeners.abort();
  });

  const router = useLink(inBrowser ? link : undefined, route?.root);
  const markup = model.render(props as TrailProps<unknown>, {
    route,
    router,
    inBrowser,
    hasCustomContent: !!renderCrumb,
  });
  // Without crumbs, the element lets go of the title and the JSON-LD.
  const hidden = useIsPutAway(inBrowser) && markup.usesHead;
  return createElement(
    'bc-trail',
    {
      ...markup.attributes,
      ...htmlProps(rest),
      class: className,
      ref: element,
      // The element numbers its name, or translates it, before React hydrates.
      suppressHydrationWarning: true,
    },
    markup.crumbs.map((crumb, index) => renderCrumbElement(crumb, index, props, hidden)),
    children,
    !hidden &&
      markup.jsonLd &&
      createElement('script', {
        type: 'application/ld+json',
        dangerouslySetInnerHTML: { __html: markup.jsonLd },
        // The element switches it off if the browser's address is another.
        suppressHydrationWarning: true,
      }),
    router.helper,
  );
});
