import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { after, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import express from 'express';
import { launchChrome } from '../support/browsers.js';
import { serve } from '../support/serve.js';

export const SCRIPT = '<script src="/dist/bc-trail.min.js"></script>';

export const documentOf = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${body}`;

let browser;
before(async () => (browser = await launchChrome()));
after(() => browser.close());

/** A tab of its own for test `t`. Console warnings and errors collect in `page.problems`. */
export async function newPage(t) {
  const context = await browser.createBrowserContext();
  t.after(() => context.close());
  const page = await context.newPage();
  page.problems = [];
  page.on('pageerror', ({ message }) => page.problems.push(message));
  page.on('console', (message) => {
    if (/warn|error/.test(message.type()) && !/Lit is in dev mode/.test(message.text()))
      page.problems.push(message.text());
  });
  return page;
}

/** Serves the package's `dist` and your routes, and gives a tab with `visit(path)`. */
export async function openSite(t, addRoutes) {
  const server = await serve((app) => {
    app.use('/dist', express.static('node_modules/bc-trail/dist'));
    app.get('/favicon.ico', (_, response) => response.end());
    addRoutes(app);
  });
  t.after(server.close);
  const page = await newPage(t);
  return Object.assign(page, {
    origin: server.origin,
    visit: (path) => page.goto(server.origin + path),
  });
}

/** A site that answers every address with `body`, opened at its root. */
export async function openHtml(t, body, addRoutes) {
  const page = await openSite(t, (app) => {
    addRoutes?.(app);
    app.use((_, response) => response.send(documentOf(body)));
  });
  await page.visit('/');
  return page;
}

/** Waits until `read`, run in the page, gives `expected`. */
export async function eventually(page, read, expected) {
  let actual;
  for (let tries = 0; tries < 400 && !isDeepStrictEqual(actual, expected); tries++) {
    await sleep(25);
    actual = await page.evaluate(read).catch(String);
  }
  assert.deepEqual(actual, expected);
}

/**
 * Waits until something shows in a trail's shadow root. Without `visible`, Puppeteer looks again
 * only when the document changes, and so misses it.
 */
export const shownInTrail = (page, selector) =>
  page.waitForSelector(`bc-trail >>> ${selector}`, { visible: true });

/** Clicks a link of a collapsed trail, in its row or in its menu. */
export async function clickCollapsed(page, href) {
  const button = await shownInTrail(page, '[part~=overflow-button]');
  const link = `a[href="${href}"]`;
  const isHidden = await page.$(`bc-trail >>> .hidden ${link}`);
  if (isHidden) await button.click();
  await (await shownInTrail(page, isHidden ? `:popover-open ${link}` : link)).click();
}

/** Waits until the first trail draws these labels, written apart by " > ". */
export const expectTrail = (page, expected) =>
  eventually(
    page,
    () =>
      [
        ...document
          .querySelector('bc-trail')
          .shadowRoot.querySelectorAll('[part~=link]>slot,[part~=text]>slot'),
      ]
        .map((slot) => (slot.assignedNodes()[0] ?? slot).textContent.trim())
        .join(' > '),
    expected,
  );

export const jsonLdNames = () =>
  [...document.querySelectorAll('[type="application/ld+json"]')].map(({ text }) =>
    JSON.parse(text)
      .itemListElement.map(({ name }) => name)
      .join(' > '),
  );

/** The ids of the rules that axe finds broken. */
export async function axe(page, selector = 'html') {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  return page.evaluate(
    async (root) => (await globalThis.axe.run(root)).violations.map(({ id }) => id),
    selector,
  );
}
