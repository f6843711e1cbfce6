// Each app has a page /by-hand, whose trail #own is written without the component.
import assert from 'node:assert/strict';
import { eventually, jsonLdNames, newPage } from '../e2e/support.js';
import { warningsOf } from '../frameworks/support.js';
import { elementsOf } from '../support/html.js';
import { getHtml, load } from './journey.js';

const place = () => [location.pathname, globalThis.sameDocument];
const titles = () => [...document.querySelectorAll('title')].map(({ text }) => text);

export async function visitByHand(t, name, site, base) {
  const html = await getHtml(`${site}/by-hand`);
  const served = elementsOf(/<bc-trail[^>]* id="own".*?<\/bc-trail>/s.exec(html)[0]);
  assert.deepEqual(
    [
      served.filter(({ tag }) => tag === 'a').map(({ attributes }) => attributes.href),
      served.filter(({ attributes }) => attributes['aria-current']).map(({ text }) => text.trim()),
    ],
    [[`${base}/projects`], ['Saw']],
  );

  const page = await newPage(t);
  await load(page, `${site}/by-hand`);
  // This page imports the element itself, so only its client-only trail tells that it is hydrated.
  if (name === 'nuxt') await page.waitForSelector('bc-trail.a');
  await eventually(page, () => document.querySelector('#own').crumbs?.map(({ label }) => label), [
    'Projects',
    'Saw',
  ]);
  if (name === 'next') {
    // `pageTitle` wins over the metadata, `nameCrumb` over the guess, and the trail over the page's list.
    await eventually(page, titles, ['Saw – Shop']);
    await eventually(page, jsonLdNames, ['Home > Named']);
  }
  await page.locator('#own a').click();
  await eventually(page, place, [`${base}/projects`, true]);
  await eventually(page, jsonLdNames, ['Home > Projects']);
  if (name === 'next') await eventually(page, titles, ['Next']);
  await page.evaluate(() => history.back());
  await eventually(page, place, [`${base}/by-hand`, true]);

  if (name === 'astro') {
    // Its router sees the links that the trail makes, also under markup.
    await eventually(
      page,
      () => document.documentElement.hasAttribute('data-astro-transition'),
      false,
    );
    await page.locator('#made b').click();
    await eventually(page, place, [`${base}/projects/7`, true]);
  }
  // In development, Vite bundles a page's own import of the package apart from an Astro component's.
  const isExpected = (text) => name === 'astro' && text.startsWith('Multiple versions of Lit');
  assert.deepEqual(
    warningsOf(page).filter((text) => !isExpected(text)),
    [],
  );
}
