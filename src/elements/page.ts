import { updateTrails } from '../core/settings.js';

let languageObserver: MutationObserver | undefined;

/** Has the trails update when the address changes. Calling it again adds no listener. */
export const watchAddress = (): void => {
  (window.navigation as Navigation | undefined)?.addEventListener(
    'currententrychange',
    updateTrails,
  );
  // Also with the Navigation API, which is silent on file: pages.
  addEventListener('popstate', updateTrails);
  addEventListener('hashchange', updateTrails);
};

/** The nearest `lang`, across shadow roots. Watches each root that it looks in. */
export const localeOf = (element: Element): string => {
  const root = element.getRootNode() as Partial<ShadowRoot> & Node;
  (languageObserver ??= new MutationObserver(updateTrails)).observe(root, {
    subtree: true,
    attributeFilter: ['lang'],
  });
  return (
    element.closest('[lang]')?.getAttribute('lang') ?? (root.host ? localeOf(root.host) : 'en')
  );
};
