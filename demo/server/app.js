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
    en: { home: 'Home', account: 'Account', tools: 'Tools' },
    de: { home: 'Startseite', account: 'Konto', tools: 'Werkzeug' },
    fr: { home: 'Accueil', account: 'Compte', tools: 'Outils' },
  },
});

/** Stands in for a database, whose answers come in any order. */
const lookUp = (id) => sleep(Math.random() * 30, id.replaceAll('-', ' '));

// Shared by all requests, and never changed by one.
const applicationStack = new CrumbStack([{ i18n: 'home', href: '/' }]);
const accountStack = applicationStack.extend();
accountStack.add({ i18n: 'account', href: '/account' });

const sitemap = defineSitemap({
  tools: { path: '/tools', i18n: 'tools' },
  tool: {
    path: '/tools/:id',
    load: ({ params }) => lookUp(params.id),
    crumb: (label) => ({ label }),
  },
});

const contextOf = (request) => ({
  url: `${request.protocol}://${request.host}${request.originalUrl}`,
  locale: request.acceptsLanguages('en', 'de', 'fr') || 'en',
  user: request.params.user,
});

async function sendPage(response, stack, context) {
  const crumbs = await resolveTrail(stack, { ...context, capitalize: true });
  const page = trustedHtml`<!doctype html>
    <html lang="${context.locale}">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${crumbs.at(-1).label}</title>
      <link rel="stylesheet" href="/assets/base.css">
      <script defer src="/assets/bc-trail.min.js"></script>
      ${trustedHtml(renderTrail(crumbs, { structuredData: 'json-ld' }))}
      <main>
        <h1>${crumbs.at(-1).label}</h1>
        <p><a href="/tools/folding-saw">A page from the sitemap</a></p>
        <p><a href="/account/user-1">A page from three stacks</a></p>
      </main>
    </html>`;
  response.send(String(page));
}

export const app = express();
app.use(
  '/assets',
  express.static(fileURLToPath(new URL('.', import.meta.resolve('bc-trail/base.css')))),
);

app.get('/account{/:user}', async (request, response) => {
  const stack = accountStack.extend();
  if (request.params.user) stack.add(({ user }) => lookUp(user));
  await sendPage(response, stack, contextOf(request));
});

app.get(['/', '/tools{/:id}'], async (request, response) => {
  const context = contextOf(request);
  const stack = applicationStack.extend();
  stack.set(await sitemap.match(context.url, context));
  await sendPage(response, stack, context);
});
