import { cleanup, render, screen, within } from '@testing-library/react';
import { Breadcrumbs } from 'bc-trail/react';
import { createElement } from 'react';
import { afterEach, expect, test } from 'vitest';

afterEach(cleanup);

test.each([
  [{}, 'Breadcrumb'],
  [{ 'aria-label': 'You are here' }, 'You are here'],
])('Testing Library finds the landmark and its links: %j', async (props, name) => {
  const items = [
    { label: 'Home', href: '/' },
    { label: 'Tools', href: '/tools' },
    { label: 'Saw' },
  ];
  render(createElement(Breadcrumbs, { items, ...props }));
  const labels = () =>
    within(screen.getByRole('navigation', { name }))
      .getAllByRole('link')
      .map(({ textContent }) => textContent);
  expect(labels()).toEqual(['Home', 'Tools']);
  await customElements.whenDefined('bc-trail');
  await document.querySelector('bc-trail').updateComplete;
  expect(labels()).toEqual(['Home', 'Tools']);
});
