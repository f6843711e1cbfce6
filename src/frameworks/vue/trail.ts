import {
  computed,
  defineComponent,
  h,
  isVNode,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  toValue,
  type Component,
  type ComputedRef,
  type MaybeRefOrGetter,
  type DefineSetupFnComponent,
  type SlotsType,
  type VNode,
  type VNodeChild,
} from 'vue';
import type { Crumb, CrumbInit } from '../../core/crumb/types.js';
import { IN_BROWSER } from '../../core/guards.js';
import { viewOf, type View } from '../model/element-link.js';
import type { CrumbMarkup, TextAttributes, TrailMarkup } from '../model/markup.js';
import { crumbsOf, type RouteCrumbs } from '../model/own-markup.js';
import { PROP_NAMES, propsOf, type CrumbOptions, type TrailProps } from '../model/props.js';
import type { Route } from '../model/route.js';
import { TrailModel } from '../model/trail-model.js';

/** A crumb, whose label and icon may also be nodes from `h()`. */
interface Item extends Omit<CrumbInit, 'label' | 'icon'> {
  label?: CrumbInit['label'] | VNode;
  icon?: CrumbInit['icon'] | VNode;
}

export interface BreadcrumbsProps extends TrailProps<Item> {}

interface Slots {
  /** Shows in place of each crumb's label. */
  crumb?: (props: { crumb: Crumb; index: number }) => VNode[];
  /** The content of the element's own slots. */
  default?: () => VNode[];
}

export type BreadcrumbsComponent = DefineSetupFnComponent<
  BreadcrumbsProps,
  Record<never, never>,
  SlotsType<Slots>
>;

/** What Vue Router, Nuxt or VitePress gives the component. */
export interface RouteSource {
  /** It is read while rendering, so that Vue follows what it depends on. */
  readonly route: () => Route;
  /** The same, for the `items` of a trail that is given none. */
  readonly items?: () => TrailProps['items'];
  /** Takes `to`. Default: a plain link. */
  readonly link?: Component;
  readonly onRender?: (markup: TrailMarkup) => void;
}

/** Vue would set properties on an upgraded element, and could not take them off again. */
const asAttributes = (attributes: TextAttributes): TextAttributes =>
  IN_BROWSER
    ? Object.fromEntries(Object.entries(attributes).map(([name, value]) => [`^${name}`, value]))
    : attributes;

function withLink({ link }: CrumbMarkup, label: VNodeChild, component?: Component): VNodeChild {
  if (!link) return label;
  const { href, to, attributes } = link;
  if (!component || to === undefined) return h('a', { ...attributes, href }, [label]);
  // The router would mark every ancestor's link as active.
  const unmarked = { activeClass: '', exactActiveClass: '', 'aria-current': undefined };
  return h(component, { ...unmarked, ...attributes, to }, () => label);
}

export type UseSource = (props: () => BreadcrumbsProps) => RouteSource;

/** Gives the function that renders a component's trail. */
function useTrail(
  source: RouteSource,
  view?: () => View | undefined,
): (props: BreadcrumbsProps, hasCustomContent?: boolean) => TrailMarkup {
  const version = shallowRef(0);
  const model = new TrailModel({ onChange: () => version.value++, isNode: isVNode });
  const attach = (): void => model.attach(view?.());
  onMounted(attach);
  onUpdated(attach);
  onBeforeUnmount(() => model.detach());
  return (props, hasCustomContent) => {
    void version.value;
    const markup = model.render(
      { ...props, items: props.items ?? source.items?.() },
      { route: source.route(), hasCustomContent },
    );
    source.onRender?.(markup);
    return markup;
  };
}

export type CrumbRefs = { readonly [Name in keyof RouteCrumbs]: ComputedRef<RouteCrumbs[Name]> };

/** The `useBreadcrumbs` of an entry for Vue. */
export function useCrumbsFrom(
  useSource: UseSource,
  options?: MaybeRefOrGetter<CrumbOptions>,
): CrumbRefs {
  const props = (): BreadcrumbsProps => propsOf(toValue(options));
  const render = useTrail(useSource(props));
  const result = computed(() => crumbsOf(render(props())));
  return {
    crumbs: computed(() => result.value.crumbs),
    jsonLd: computed(() => result.value.jsonLd),
  };
}

/** Makes the `Breadcrumbs` of an entry for Vue. */
export const defineBreadcrumbs = (useSource: UseSource): BreadcrumbsComponent =>
  defineComponent<BreadcrumbsProps, Record<never, never>, string, SlotsType<Slots>>(
    (props, { slots }) => {
      const source = useSource(() => props);
      const element = shallowRef<HTMLElement>();
      const render = useTrail(source, () => element.value && viewOf(element.value));

      const renderCrumb = (markup: CrumbMarkup, index: number): VNode => {
        const { crumb, node, icon, attributes } = markup;
        const text = slots.crumb?.({ crumb, index }) ?? (node as VNodeChild) ?? crumb.label;
        const picture = icon && h('span', icon.attributes, [icon.content as VNodeChild]);
        const label = picture ? [picture, !icon.isAlone && text] : text;
        return h('bc-crumb', asAttributes(attributes), [withLink(markup, label, source.link)]);
      };

      return () => {
        const { attributes, crumbs, jsonLd } = render(props, !!slots.crumb);
        return h('bc-trail', { ...asAttributes(attributes), lang: props.lang, ref: element }, [
          crumbs.map(renderCrumb),
          slots.default?.(),
          jsonLd && h('script', { type: 'application/ld+json', innerHTML: jsonLd }),
        ]);
      };
    },
    { name: 'Breadcrumbs', props: [...PROP_NAMES] },
  );
