import { html, nothing } from 'lit';
import { categories, categoryWith, orders, products, productWith, wordsIn } from './catalog.js';
import { messages, text } from './messages.js';

export const BASE = `${import.meta.env.BASE_URL}demo/shop`;

const money = (amount) =>
  amount.toLocaleString(document.documentElement.lang, { style: 'currency', currency: 'EUR' });

const picture = ({ picture: [wood, steel] }) =>
  html`<svg viewBox="0 0 120 80" aria-hidden="true"><path fill="#b9793c" d=${wood} /><path fill="#8895a0" d=${steel} /></svg>`;

const chips = (links) =>
  links.length
    ? html`<ul class="chips">${links.map(([path, label]) => html`<li><a href=${BASE + path}>${label}</a></li>`)}</ul>`
    : nothing;

const categoryLinks = (parentId) =>
  categories
    .filter(({ parent }) => parent?.id === parentId)
    .map(({ id }) => [`/category/${id}`, text(id)]);

const card = (product, { query = '', keepsTrail } = {}) =>
  html`<li>
    <a href="${BASE}/product/${product.id}${query}" ?data-bc-keep-trail=${keepsTrail}>
      ${picture(product)} <b>${text(product.id)}</b> <span>${money(product.price)}</span>
    </a>
  </li>`;

const cards = (list, options) =>
  list.length
    ? html`<ul class="cards">${list.map((one) => card(one, options))}</ul>`
    : html`<p>${text('nothing')}</p>`;

const isIn = (category, id) => !!category && (category.id === id || isIn(category.parent, id));

const heading = (title) => html`<h1 tabindex="-1">${title}</h1>`;

const orderLinks = (list) => chips(list.map(({ id }) => [`/orders/${id}`, text('order', { id })]));

function homePage() {
  const sections = [...categoryLinks(), ['/reviews', text('reviews')], ['/orders', text('orders')]];
  return [heading(text('welcome')), chips(sections), cards(products)];
}

function categoryPage({ id }, url) {
  const isByPrice = url.searchParams.get('sort') === 'price';
  const sorting = isByPrice
    ? [`/category/${id}`, text('unsorted')]
    : [`/category/${id}?sort=price`, text('byPrice')];
  const list = products
    .filter(({ category }) => isIn(category, id))
    .sort((a, b) => (isByPrice ? a.price - b.price : 0));
  return [heading(text(id)), chips([...categoryLinks(id), sorting]), cards(list)];
}

function productPage(product, { basket, addToBasket }) {
  const count = basket.get(product);
  return html`<div class="product">
    ${picture(product)}
    <div>
      ${heading(text(product.id))}
      <p class="price">${money(product.price)}</p>
      <p>${text('about')}</p>
      <button type="button" @click=${() => addToBasket(product)}>${text('add')}</button>
      <output>${count ? `${text('basket')}: ${count}` : nothing}</output>
    </div>
  </div>`;
}

function searchPage(url) {
  const words = wordsIn(url);
  // In any language, so that a search outlasts a change of language.
  const found = products.filter(({ id }) =>
    Object.values(messages).some((texts) => texts[id].toLowerCase().includes(words.toLowerCase())),
  );
  const title = text(words ? 'results' : 'search', { words });
  return [heading(title), cards(found, { query: url.search })];
}

const reviewsPage = () => [
  heading(text('reviews')),
  html`<p>${text('way')}</p>`,
  cards(products, { keepsTrail: true }),
];

/** `order` is missing while it loads. */
const orderPage = (id, order) => [
  heading(order ? text(order.name) : text('order', { id })),
  orderLinks(orders.filter((one) => one.id !== id)),
  order ? cards(order.items) : html`<p>${text('loading')}</p>`,
];

export const notFoundPage = () => [heading(text('missing')), html`<p>${text('noPage')}</p>`];

/** The page at a path of the shop, or nothing if there is none. */
export function pageAt(path, url, state) {
  const [, section, id] = /^\/(\w+)\/([\w-]+)$/.exec(path) ?? [];
  if (path === '') return homePage();
  if (path === '/search') return searchPage(url);
  if (path === '/reviews') return reviewsPage();
  if (path === '/orders') return [heading(text('orders')), orderLinks(orders)];
  if (section === 'category') return categoryWith(id) && categoryPage(categoryWith(id), url);
  if (section === 'product') return productWith(id) && productPage(productWith(id), state);
  if (section !== 'orders') return undefined;
  const { fetchedOrders } = state;
  const isMissing = fetchedOrders.has(id) && !fetchedOrders.get(id);
  return isMissing ? undefined : orderPage(id, fetchedOrders.get(id));
}
