import { configure, nameCrumb } from 'bc-trail';
import { locales } from 'bc-trail/locales';
import 'bc-trail/keep-query';
import 'bc-trail/remember';
import { render } from 'lit';
import { fetchOrder, wordsIn } from './catalog.js';
import { followLanguage } from './language.js';
import { messages, text } from './messages.js';
import { BASE, notFoundPage, pageAt } from './pages.js';
import { sitemap } from './sitemap.js';

configure({ messages: locales });
configure({ messages, navigate: (path) => go(BASE + path) });

const trail = document.querySelector('bc-trail');
trail.base = `${BASE}/`;

const NOT_FOUND = [{ i18n: 'home', href: `${BASE}/` }, { i18n: 'missing' }];

const state = {
  basket: new Map(),
  /** By id. One that the server does not know is there as `undefined`. */
  fetchedOrders: new Map(),
  addToBasket(product) {
    state.basket.set(product, (state.basket.get(product) ?? 0) + 1);
    show();
  },
};

let takeNameBack;

/** Until the order has arrived, its name is `undefined`, and the trail shows that it is waiting. */
function nameOrder(id) {
  const order = state.fetchedOrders.get(id);
  takeNameBack = nameCrumb(`/orders/${id}`, order && text(order.name));
  // The name belongs to a path, so an answer that is late cannot rename another order.
  if (!order) fetchOrder(id).then((found) => (state.fetchedOrders.set(id, found), show()));
}

function show() {
  const url = new URL(location.href);
  const path = url.pathname.slice(BASE.length).replace(/\/(index\.html)?$/, '');
  const page = pageAt(path, url, state);
  render(page ?? notFoundPage(), document.querySelector('main'));

  // A missing page has no ancestors, and nothing to tell a search engine.
  trail.sitemap = page && sitemap;
  trail.items = page ? [] : NOT_FOUND;
  trail.structuredData = !!page;

  takeNameBack?.();
  const [, orderId] = /^\/orders\/(.+)/.exec(path) ?? [];
  if (page && orderId) nameOrder(orderId);
}

function go(address) {
  history.pushState(null, '', address);
  arrive();
  // As after a page load, the visitor starts at the top, and a screen reader at the heading.
  scrollTo(0, 0);
  document.querySelector('h1').focus({ preventScroll: true });
}

function arrive() {
  document.querySelector('[type=search]').value = wordsIn(new URL(location.href));
  show();
}

addEventListener('popstate', arrive);

document.addEventListener('click', (event) => {
  const link = event.target.closest('header a, main a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(link.href);
});

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  go(`${BASE}/search?${new URLSearchParams(new FormData(event.target))}`);
});

followLanguage(show);
arrive();
