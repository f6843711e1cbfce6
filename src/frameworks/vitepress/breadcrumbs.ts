import { useData } from 'vitepress';
import { depthBelow } from '../../core/address/address.js';
import type { CrumbInit } from '../../core/crumb/types.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { defineBreadcrumbs, type BreadcrumbsComponent } from '../vue/trail.js';
import { plainLink, stepsTo } from './sidebar.js';

/** A trail that follows VitePress's sidebar. It needs no props. */
export const Breadcrumbs: BreadcrumbsComponent = defineBreadcrumbs(() => {
  const { site, theme, page, lang, localeIndex } = useData();
  const pagePath = (): string => plainLink(page.value.relativePath);
  const spell = (link: string): string =>
    site.value.cleanUrls ? link : link.replace(/^(\/(?!\/)[^?#]*[^/?#])(?=[?#]|$)/, '$1.html');

  function items(): CrumbInit[] {
    const word = (name: 'home' | 'notFound'): string =>
      builtInMessage(name, lang.value, console.error);
    const locale = localeIndex.value;
    const root = site.value.locales[locale]?.link ?? (locale === 'root' ? '/' : `/${locale}/`);
    const home = { label: word('home'), href: root };
    const { title, isNotFound } = page.value;
    const path = pagePath();
    if (isNotFound) return [home, { label: word('notFound') }];
    if (depthBelow(root, path) === 0) return [home];

    const steps = stepsTo({ label: title || path, link: path }, root, theme.value.sidebar);
    const named = steps.filter(({ label }, i) => label && label !== steps[i + 1]?.label);
    return [home, ...named.map(({ label, link }) => ({ label, href: link && spell(link) }))];
  }

  return {
    items,
    route: () => ({
      path: spell(pagePath()),
      root: site.value.base,
      locale: lang.value,
      isMissing: page.value.isNotFound,
    }),
  };
});
