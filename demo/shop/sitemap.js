import { defineSitemap } from 'bc-trail';
import { categoryWith, productWith, wordsIn } from './catalog.js';

export const sitemap = defineSitemap({
  root: { i18n: 'home', href: '/' },
  reviews: { path: '/reviews', i18n: 'reviews' },
  orders: { path: '/orders', i18n: 'orders' },
  // Its page names it, once the order has arrived.
  order: { path: '/orders/:id', i18n: 'order' },
  search: {
    path: '/search',
    label: ({ t, url }) => t(wordsIn(url) ? 'results' : 'search', { words: wordsIn(url) }),
    href: ({ url }) => `/search${url.search}`,
  },
  category: {
    path: '/category/:id',
    crumb({ id }) {
      const { parent } = categoryWith(id);
      return { i18n: id, href: `/category/${id}`, parent: parent && ['category', parent] };
    },
  },
  product: {
    path: '/product/:id',
    crumb: ({ id }) => ({
      i18n: id,
      parent: ({ url }) => (wordsIn(url) ? 'search' : ['category', productWith(id).category]),
    }),
  },
});
