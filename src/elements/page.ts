import { updateTrails } from '../core/settings.js';

let languageObserver: MutationObserver | undefined;

/** From its first call on, has the trails update when the address changes. Gives the observer for `lang`. */
const watchPage = (): MutationObserver => {
  if (languageObserver) return languageObserver;
  (window.navigation as Navigation | undefined)?.addEventListener(
    'currententrychange',
    updateTrails,
  );
  // Also with the Navigation API, which is silent on file: pages.
  addEventListener('popstate', updateTrails);
  addEventListener('hashchange', updateTrails);
  return (languageObserver = new MutationObserver(updateTrails));
};

/** The nearest `lang`, across shadow roots. Watches each root that it looks in. */
export const localeOf = (element: Element): string => {
  const root = element.getRootNode() as Partial<ShadowRoot> & Node;
  watchPage().observe(root, {
    subtree: true,
    attributeFilter: ['lang'],
  });
  return (
    element.closest('[lang]')?.getAttribute('lang') ?? (root.host ? localeOf(root.host) : 'en')
  );
};
