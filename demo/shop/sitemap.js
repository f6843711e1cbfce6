import { defineSitemap } from 'bc-trail';
import { categories, find, products } from './catalog.js';

const wordsIn = (url) => url.searchParams.get('q');

export const sitemap = defineSitemap({
  root: { i18n: 'home', href: '/' },
  reviews: { path: '/reviews', i18n: 'reviews' },
  search: {
    path: '/search',
    label: ({ t, url }) => t('search', { words: wordsIn(url) }),
    href: ({ url }) => `/search${url.search}`,
  },
  category: {
    path: '/category/:id',
    load: ({ params }) => find(categories, params.id),
    crumb: ({ id, parent }) => ({
      i18n: id,
      href: `/category/${id}`,
      parent: parent && ['category', parent],
    }),
  },
  product: {
    path: '/product/:id',
    load: ({ params }) => find(products, params.id),
    crumb: ({ id, category }) => ({
      i18n: id,
      parent: ({ url }) => (wordsIn(url) ? 'search' : ['category', category]),
    }),
  },
});
