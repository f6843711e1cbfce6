import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { renderTrail } from 'bc-trail/server';
import express from 'express';
import { chromium } from 'playwright-core';
import { chromeOptions } from '../support/browsers.js';
import { serve } from '../support/serve.js';

const CRUMBS = ['Home', 'Tools', 'Saws', 'Saw'].map((label) => ({ label, href: `/${label}` }));
const MADE = `<bc-trail items='${JSON.stringify(CRUMBS)}'></bc-trail>`;

let browser;
before(async () => {
  const { executablePath, args } = await chromeOptions();
  browser = await chromium.launch({ executablePath, args });
});
after(() => browser.close());

for (const [name, script, body] of [
  ['without JavaScript', '', renderTrail(CRUMBS)],
  ['with own links, in lite', 'bc-trail.lite.min.js', renderTrail(CRUMBS)],
  ['with own links', 'bc-trail.min.js', renderTrail(CRUMBS)],
  ['with made links', 'bc-trail.min.js', MADE],
]) {
  test(`Playwright finds one named landmark and its links, ${name}`, async (t) => {
    const { origin, close } = await serve((app) => {
      app.use('/dist', express.static('node_modules/bc-trail/dist'));
      app.use((_, response) =>
        response.send(
          `<!doctype html>${body}${script && `<script src="/dist/${script}"></script>`}`,
        ),
      );
    });
    t.after(close);
    const page = await browser.newPage({ javaScriptEnabled: !!script });
    await page.goto(origin);
    const links = page
      .getByRole('navigation', { name: 'Breadcrumb', exact: true })
      .getByRole('link');
    assert.deepEqual(
      [await page.getByRole('navigation').count(), await links.allTextContents()],
      [1, ['Home', 'Tools', 'Saws']],
    );
  });
}
