import { isValidElement, useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { IN_BROWSER } from '../../core/guards.js';
import { crumbsOf, type RouteCrumbs } from '../model/own-markup.js';
import { propsOf, type CrumbOptions } from '../model/props.js';
import type { Route } from '../model/route.js';
import { TrailModel } from '../model/trail-model.js';

// React 18 warns of a layout effect on a server.
export const useCommitEffect = IN_BROWSER ? useLayoutEffect : useEffect;

/** A model, as a store for `useSyncExternalStore`. */
class Store {
  #version = 0;
  #notify?: () => void;

  readonly model = new TrailModel({
    onChange: () => {
      this.#version++;
      this.#notify?.();
    },
    isNode: isValidElement,
  });

  readonly version = (): number => this.#version;

  readonly subscribe = (notify: () => void): (() => void) => {
    this.#notify = notify;
    return () => (this.#notify = undefined);
  };
}

/** A component's model. It is not `inBrowser` until it has been hydrated. */
export function useModel(): { model: TrailModel; inBrowser: boolean } {
  const [{ model, subscribe, version }] = useState(() => new Store());
  const inBrowser = useSyncExternalStore(subscribe, version, () => undefined) !== undefined;
  useCommitEffect(() => () => model.detach(), [model]);
  return { model, inBrowser };
}

/** The `useBreadcrumbs` of an entry for React. */
export function useCrumbsAt(
  route: Route | undefined,
  options: CrumbOptions | undefined,
): RouteCrumbs {
  const { model, inBrowser } = useModel();
  useCommitEffect(() => model.attach());
  return crumbsOf(model.render(propsOf(options), { route, inBrowser }));
}
