import { html, nothing } from 'lit/html.js';
import { categories, products } from './catalog.js';
import { messages } from './messages.js';

export const BASE = '/demo/shop';

const text = (key) => messages[document.documentElement.lang][key] ?? key;

const link = (path, label, keepTrail) =>
  html`<li><a href=${BASE + path} data-bc-keep-trail=${keepTrail ? '' : nothing}>${label}</a></li>`;

const categoryLinks = (parentId) =>
  categories
    .filter(({ parent }) => parent?.id === parentId)
    .map(({ id }) => link(`/category/${id}`, text(id)));

const productLinks = (test, { query = '', keepTrail } = {}) =>
  products.filter(test).map(({ id }) => link(`/product/${id}${query}`, text(id), keepTrail));

/** The page for the first two segments of a path. */
export function page(section, id, url) {
  const words = url.searchParams.get('q') ?? '';
  const home = () => [
    text('home'),
    categoryLinks(),
    link('/reviews', text('reviews')),
    link('/orders', text('orders')),
  ];
  const pages = {
    category: () => [
      text(id),
      categoryLinks(id),
      productLinks(({ category }) => category.id === id),
    ],
    product: () => [text(id)],
    reviews: () => [text('reviews'), productLinks(() => true, { keepTrail: true })],
    search: () => [
      words,
      productLinks((one) => text(one.id).toLowerCase().includes(words.toLowerCase()), {
        query: url.search,
      }),
    ],
    orders: () => (id ? [id] : [text('orders'), link('/orders/1042', '1042')]),
  };
  const [title, ...links] = (pages[section] ?? home)();
  return html`<h1>${title}</h1><ul class="links">${links}</ul>`;
}
