/* global $state, $derived, $effect */
import { goto } from '$app/navigation';
import { resolve } from '$app/paths';
import { page } from '$app/state';
import { untrack } from 'svelte';
import { crumbsOf, hasPageIn, propsOf, routeOf, TrailModel } from './route.js';

// Only the names of the files: Vite imports none of them for this.
const hasPage = hasPageIn(Object.keys(import.meta.glob('/src/routes/**/+page*')));

const navigate = (path) => goto(resolve('/').replace(/\/$/, '') + path);

/** Gives a function that reads the trail's markup. A hook has no `component`. */
export function followTrail(props, component) {
  let version = $state(0);
  const model = new TrailModel({ onChange: () => version++ });
  const markup = $derived.by(() => {
    void version;
    const route = {
      ...routeOf(page, resolve('/')),
      hasPage: (path) => hasPage(path, page.params),
      isDevelopment: import.meta.env.DEV,
      navigate,
    };
    return model.render(props(), { route, hasCustomContent: component?.hasCustomContent() });
  });
  $effect(() => {
    void markup;
    untrack(() => model.attach(component?.view()));
  });
  $effect(() => () => model.detach());
  return () => markup;
}

export function createBreadcrumbs(options) {
  const markup = followTrail(() => propsOf(typeof options === 'function' ? options() : options));
  const result = $derived(crumbsOf(markup()));
  return {
    get crumbs() {
      return result.crumbs;
    },
    get jsonLd() {
      return result.jsonLd;
    },
  };
}
