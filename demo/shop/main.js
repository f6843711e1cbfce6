import { configure, nameCrumb } from 'bc-trail';
import { locales } from 'bc-trail/locales';
import 'bc-trail/keep-query';
import 'bc-trail/remember';
import { render } from 'lit/html.js';
import { messages } from './messages.js';
import { BASE, orderTitle, page } from './pages.js';
import { sitemap } from './sitemap.js';

configure({ messages: locales });
configure({ messages });

const trail = document.querySelector('bc-trail');
trail.base = `${BASE}/`;
trail.sitemap = sitemap;
trail.labels = { '/orders': { i18n: 'orders' } };

let takeNameBack;

function route() {
  const url = new URL(location.href);
  const [section, id] = url.pathname.slice(BASE.length + 1).split('/');
  render(page(section, id, url), document.querySelector('main'));

  // The sitemap covers the catalogue. Orders are guessed from the address, and name themselves.
  trail.auto = section === 'orders';
  takeNameBack?.();
  takeNameBack = trail.auto && id ? nameCrumb(`/orders/${id}`, orderTitle({ id })) : undefined;
}

function go(address) {
  history.pushState(null, '', address);
  route();
}

addEventListener('popstate', route);

trail.addEventListener('bc-navigate', (event) => {
  event.preventDefault();
  go(BASE + event.detail.path);
});

document.querySelector('main').addEventListener('click', (event) => {
  const link = event.target.closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(link.href);
});

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  go(`${BASE}/search?${new URLSearchParams(new FormData(event.target))}`);
});

document.querySelector('select').addEventListener('change', ({ target: { value } }) => {
  Object.assign(document.documentElement, { lang: value, dir: value === 'ar' ? 'rtl' : 'ltr' });
  route();
});

route();
