import { html, nothing } from 'lit';
import { categories, orders, products } from './catalog.js';
import { messages } from './messages.js';

export const BASE = `${import.meta.env.BASE_URL}demo/shop`;

const basket = new Map();

const text = (key) => messages[document.documentElement.lang][key] ?? key;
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

function productPage(product) {
  const add = ({ target }) => {
    basket.set(product, (basket.get(product) ?? 0) + 1);
    target.nextElementSibling.value = `${text('basket')}: ${basket.get(product)}`;
  };
  return html`<div class="product">
    ${picture(product)}
    <div>
      <h1>${text(product.id)}</h1>
      <p class="price">${money(product.price)}</p>
      <p>${text('about')}</p>
      <button type="button" @click=${add}>${text('add')}</button> <output></output>
    </div>
  </div>`;
}

export const orderTitle = ({ id }) => text('order').replace('{id}', id);

/** The page for the first two segments of a path. */
export function page(section, id, url) {
  const words = url.searchParams.get('q') ?? '';
  const isByPrice = url.searchParams.get('sort') === 'price';
  const titled = (title, ...content) => html`<h1>${title}</h1>${content}`;
  const product = products.find((one) => one.id === id);
  const order = orders.find((one) => one.id === id);
  const found = products.filter((one) => text(one.id).toLowerCase().includes(words.toLowerCase()));

  if (section === 'product' && product) return productPage(product);
  if (section === 'category')
    return titled(
      text(id),
      chips([
        ...categoryLinks(id),
        [
          `/category/${id}${isByPrice ? '' : '?sort=price'}`,
          text(isByPrice ? 'unsorted' : 'byPrice'),
        ],
      ]),
      cards(
        products
          .filter(({ category }) => isIn(category, id))
          .sort((a, b) => (isByPrice ? a.price - b.price : 0)),
      ),
    );
  if (section === 'reviews')
    return titled(
      text('reviews'),
      html`<p>${text('way')}</p>`,
      cards(products, { keepsTrail: true }),
    );
  if (section === 'search')
    return titled(
      text('search').replace('{words}', () => words),
      cards(found, { query: url.search }),
    );
  if (section === 'orders' && order) return titled(orderTitle(order), cards(order.items));
  if (section === 'orders')
    return titled(
      text('orders'),
      chips(orders.map((one) => [`/orders/${one.id}`, orderTitle(one)])),
    );
  const sections = [...categoryLinks(), ['/reviews', text('reviews')], ['/orders', text('orders')]];
  return titled(text('welcome'), chips(sections), cards(products));
}
