import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useState,
  useSyncExternalStore,
  useLayoutEffect,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from 'react';
import type { Attributes } from '../../core/crumb/types.js';
import { IN_BROWSER } from '../../core/guards.js';
import { isOptionName } from '../../core/options/table.js';
import { breadcrumbList, findRelative, scriptText } from '../../core/output/breadcrumb-list.js';
import { trailAttributes } from '../../core/output/element-markup.js';
import { windowOf } from '../../elements/dom.js';
import type { BcTrailEventMap } from '../../elements/events.js';
import type { BcTrail } from '../../elements/trail.js';
import { asProps, fullAddress, renderCrumbElement, type CrumbRendering } from './react-crumb.js';
import { ReactTrail, type ResolvedTrail, type TrailInput } from './react-trail.js';
import { useRouter } from './use-router.js';

export interface BreadcrumbsProps
  extends TrailInput, CrumbRendering, Omit<HTMLAttributes<BcTrail>, 'onChange' | 'onError'> {
  /** A plain click on a link inside `base`. Cancel it to route yourself. */
  onNavigate?: (event: BcTrailEventMap['bc-navigate']) => void;
  /** The crumbs changed. */
  onChange?: (event: BcTrailEventMap['bc-change']) => void;
  /** Bad input, or a function that failed. It is logged unless you cancel it. */
  onError?: (event: BcTrailEventMap['bc-error']) => void;
}

// React 18 warns of a layout effect on a server.
const useCommitEffect = IN_BROWSER ? useLayoutEffect : useEffect;

/** The server's copy of the list. It needs an absolute `url`; otherwise the element writes one. */
function renderJsonLd(whole: ResolvedTrail, prefix: string): ReactElement | null {
  const { page, options } = whole;
  if (!options.structuredData || !/^https?:/.test(String(options.url))) return null;
  const trail = whole.trail.map((resolved) => ({
    ...resolved,
    url: resolved.url && page.parseLink(fullAddress(resolved, whole, prefix) ?? '')?.url,
  }));
  const list =
    !findRelative(trail) && trail.every(({ crumb }) => crumb.label) && breadcrumbList(trail);
  if (!list) return null;
  return createElement('script', {
    type: 'application/ld+json',
    dangerouslySetInnerHTML: { __html: scriptText(list) },
    // The element switches it off if the browser's address is another.
    suppressHydrationWarning: true,
  });
}

function elementProps({
  trail,
  given,
  landmark,
}: ResolvedTrail): Record<string, string | undefined> {
  const attributes: Attributes = {
    ...landmark,
    ...trailAttributes(trail, given),
    'max-length': given.maxLength,
  };
  // An explicit `false` must beat a site-wide default.
  return asProps(
    Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [name, value === false ? 'false' : value]),
    ),
  );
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

/** What every React entry's `Breadcrumbs` renders. It loads no element. */
export const TrailComponent: ForwardRefExoticComponent<BreadcrumbsProps & RefAttributes<BcTrail>> =
  forwardRef(function TrailComponent(props: BreadcrumbsProps, ref) {
    const {
      items,
      sitemap,
      guess,
      context,
      routerBase,
      tools,
      link,
      renderCrumb,
      onNavigate,
      onChange,
      onError,
      className,
      children,
      ...rest
    } = props;
    const [store] = useState(() => new ReactTrail());
    const inBrowser =
      useSyncExternalStore(store.subscribe, store.version, () => undefined) !== undefined;

    useImperativeHandle(ref, () => store.element.current!, [store]);
    // By hand, since React 18 attaches no listener for a custom event, nor React 19 when it hydrates.
    // In the commit, so that they hear of the element's first update.
    useCommitEffect(() => {
      const { current: element } = store.element;
      const listeners = new (windowOf(element ?? document).AbortController)();
      const options = { signal: listeners.signal };
      if (onNavigate) element?.addEventListener('bc-navigate', onNavigate, options);
      if (onChange) element?.addEventListener('bc-change', onChange, options);
      if (onError) element?.addEventListener('bc-error', onError, options);
      store.flushErrors();
      return () => listeners.abort();
    });

    const resolved = store.resolve(props, inBrowser);
    const { prefix, helper } = useRouter(store.element, inBrowser ? link : undefined, routerBase);
    // Without crumbs, the element lets go of the title and the JSON-LD.
    const { structuredData, pageTitle } = resolved.options;
    const hidden = useIsPutAway(inBrowser) && (!!structuredData || pageTitle !== undefined);
    return createElement(
      'bc-trail',
      {
        ...elementProps(resolved),
        ...(routerBase && { base: routerBase }),
        ...htmlProps(rest),
        class: className,
        ref: store.element,
        // The element numbers its name, or translates it, before React hydrates.
        suppressHydrationWarning: true,
      },
      resolved.trail.map((one, index) =>
        renderCrumbElement(one, index, resolved, props, { prefix, hidden }),
      ),
      children,
      !hidden && renderJsonLd(resolved, prefix),
      helper,
    );
  });
