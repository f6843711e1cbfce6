import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { locales } from 'bc-trail/locales';
import {
  configure,
  CrumbStack,
  defineSitemap,
  renderTrail,
  resolveTrail,
  trustedHtml,
} from 'bc-trail/server';
import express from 'express';

configure({ messages: locales });
configure({
  messages: {
    en: {
      home: 'Home',
      account: 'Account',
      tools: 'Tools',
      400: 'Bad request',
      404: 'Not found',
      500: 'Error',
    },
    de: {
      home: 'Startseite',
      account: 'Konto',
      tools: 'Werkzeug',
      400: 'Ungültige Anfrage',
      404: 'Nicht gefunden',
      500: 'Fehler',
    },
    fr: {
      home: 'Accueil',
      account: 'Compte',
      tools: 'Outils',
      400: 'Requête incorrecte',
      404: 'Introuvable',
      500: 'Erreur',
    },
  },
});

const TOOLS = new Map([
  ['folding-saw', 'Folding saw'],
  ['spade', 'Spade'],
]);
const USERS = new Map(Array.from({ length: 200 }, (_, i) => [`user-${i}`, `User ${i}`]));

/** Stands in for a database, whose answers come in any order. */
async function find(table, id) {
  await sleep(Math.random() * 30);
  if (!table.has(id)) throw Object.assign(new Error(`There is no "${id}".`), { status: 404 });
  return table.get(id);
}

// Shared by all requests, and never changed by one.
const applicationStack = new CrumbStack([{ i18n: 'home', href: '/' }]);
const accountStack = applicationStack.extend();
accountStack.add({ i18n: 'account', href: '/account' });

const sitemap = defineSitemap({
  tools: { path: '/tools', i18n: 'tools' },
  tool: { path: '/tools/:id', label: ({ tool }) => tool },
});

const contextOf = (request) => ({
  url: `${request.protocol}://${request.host}${request.originalUrl}`,
  locale: request.acceptsLanguages('en', 'de', 'fr') || 'en',
});

const EXAMPLES = trustedHtml`<p><a href="/tools/folding-saw">A page from the sitemap</a></p>
  <p><a href="/account/user-1">A page from three stacks</a></p>`;
const TOOL_LINKS = trustedHtml(
  [...TOOLS].map(([id, name]) => trustedHtml`<p><a href="/tools/${id}">${name}</a></p>`).join(''),
);

async function sendPage(response, stack, context, content = EXAMPLES) {
  const crumbs = await resolveTrail(stack, context);
  // An error page has nothing to tell a search engine.
  const structuredData = response.statusCode === 200 && 'json-ld';
  const page = trustedHtml`<!doctype html>
    <html lang="${context.locale}">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <link rel="icon" href="data:,">
      <title>${crumbs.at(-1).label}</title>
      <link rel="stylesheet" href="/assets/base.css">
      <script defer src="/assets/bc-trail.lite.min.js"></script>
      ${trustedHtml(renderTrail(crumbs, { structuredData }))}
      <main>
        <h1>${crumbs.at(-1).label}</h1>
        ${content}
      </main>
    </html>`;
  response.vary('Accept-Language').send(String(page));
}

export const app = express();
app.use(
  '/assets',
  express.static(fileURLToPath(new URL('.', import.meta.resolve('bc-trail/base.css')))),
);

app.get('/account{/:user}', async (request, response) => {
  const { user } = request.params;
  const stack = accountStack.extend();
  if (user) stack.add(await find(USERS, user));
  await sendPage(response, stack, contextOf(request));
});

app.get(['/', '/tools{/:id}'], async (request, response) => {
  const { id } = request.params;
  const context = { ...contextOf(request), tool: id && (await find(TOOLS, id)) };
  const stack = applicationStack.extend();
  stack.set(await sitemap.match(context.url, context));
  await sendPage(response, stack, context, request.path === '/tools' ? TOOL_LINKS : EXAMPLES);
});

function sendError(request, response, status) {
  const stack = applicationStack.extend();
  stack.add({ i18n: String(status) });
  return sendPage(response.status(status), stack, contextOf(request));
}

app.use((request, response) => sendError(request, response, 404));

app.use((error, request, response, next) => {
  if (response.headersSent) return next(error);
  const status = [400, 404].includes(error.status) ? error.status : 500;
  if (status === 500) console.error(error);
  return sendError(request, response, status);
});
