import {
  computed,
  inject,
  onActivated,
  onDeactivated,
  onUnmounted,
  shallowReactive,
  toValue,
  type MaybeRefOrGetter,
} from 'vue';
import { matchedRouteKey, type Router, type RouteRecordNormalized } from 'vue-router';
import { asError, attempt } from '../../core/errors/errors.js';
import { queryInputs, type Declaration, type LateCrumb } from '../model/route.js';
import { pathOfRecord, type Location } from './record-path.js';

export type CrumbSource = MaybeRefOrGetter<LateCrumb>;

/** One call of `useCrumb`. */
interface Naming {
  /** The route that its component shows. Outside any, it names the page. */
  readonly record: RouteRecordNormalized | undefined;
  readonly location: Location;
  readonly read: () => LateCrumb;
}

/** A server makes a router for each request, so no request sees another's names. */
const byRouter = new WeakMap<Router, Set<Naming>>();

export function namingsOf(router: Router): Set<Naming> {
  if (!byRouter.has(router)) byRouter.set(router, shallowReactive(new Set()));
  return byRouter.get(router)!;
}

/** Has a component name its route's crumb for as long as it shows. */
export function addNaming(router: Router, location: Location, source: CrumbSource): void {
  // Computed, so that a getter that makes a promise runs once for each change.
  const crumb = computed(() => toValue(source));
  const record = inject(matchedRouteKey, undefined)?.value;
  const naming = { record, location, read: () => crumb.value };
  const namings = namingsOf(router);
  namings.add(naming);
  onActivated(() => namings.add(naming));
  onDeactivated(() => namings.delete(naming));
  onUnmounted(() => namings.delete(naming));
}

/** What the components of a router's routes say. */
export const namedByComponents = (router: Router): Declaration[] =>
  [...namingsOf(router)].flatMap(({ record, location, read }) => {
    // Two routes with one component share its instance.
    const shown =
      record &&
      location.matched.find((one) => one.components?.default === record.components?.default);
    if (record && !shown) return [];
    const path = shown ? pathOfRecord(shown, location) : location.path;
    // A getter that throws is reported like any name that fails.
    let crumb: unknown;
    attempt(
      () => (crumb = read()),
      (error) => (crumb = asError(error)),
    );
    const inputs = queryInputs(shown?.path ?? '', location.fullPath, path);
    return { path, crumb, inputs, isFetched: true, mayBePending: true };
  });
