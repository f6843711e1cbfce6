// Run by Vitest, once in each of its DOMs.
import 'bc-trail';
import 'bc-trail/json-sitemap';
import 'bc-trail/remember';
import { expect, test } from 'vitest';

test('a trail renders whole, with no mock', async () => {
  const errors = [];
  addEventListener('bc-error', ({ detail }) => errors.push(detail.error));
  history.pushState(null, '', '/tools/saws');
  document.body.innerHTML = `<bc-trail auto structured-data page-title label-from="h1" pretext="At">
    <bc-crumb href="/">Start</bc-crumb><bc-crumb><a href="/tools"><i class="icon"></i>Own</a></bc-crumb><b slot="separator">/</b>
  </bc-trail><h1>Hand saws</h1>`;
  const trail = document.querySelector('bc-trail');
  trail.add('Edit');
  await trail.updateComplete;

  const texts = (selector) =>
    [...trail.shadowRoot.querySelectorAll(selector)].map((body) => body.textContent);
  expect(trail.crumbs.map(({ label }) => label)).toEqual(['Start', 'Own', 'Hand saws', 'Edit']);
  expect([texts('a'), texts('[aria-current]'), texts('button')]).toEqual([
    ['Start', 'Hand saws'],
    ['Edit'],
    [],
  ]);
  expect([
    document.title,
    document.querySelectorAll('[type="application/ld+json"]').length,
  ]).toEqual(['Edit', 1]);

  const paths = [];
  trail.addEventListener(
    'bc-navigate',
    (event) => (event.preventDefault(), paths.push(event.detail.path)),
  );
  trail.shadowRoot.querySelector('a').click();
  history.pushState(null, '', '/other');
  await trail.updateComplete;
  expect([paths, trail.crumbs.at(-2).href]).toEqual([['/'], '/other']);
  trail.remove();
  await trail.updateComplete;
  expect(errors).toEqual([]);
});
