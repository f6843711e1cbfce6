import 'bc-trail';
import type {} from 'bc-trail/react';
import { renderTrail, resolveTrail, structuredData, trustedHtml } from 'bc-trail/server';
import { html } from 'lit';
import type { BreadcrumbList, WithContext } from 'schema-dts';

const trail = document.querySelector('bc-trail')!;
trail.add(html`<b>A</b>`, '/a').update({ label: async ({ url }) => url.pathname });
trail.addEventListener('bc-navigate', ({ detail }) => detail.path satisfies string);
document.addEventListener('bc-change', ({ detail }) => trail.set(detail.crumbs));

trail.add(document.body.dataset.name, '/p', { placeholder: 'Project' });
trail.add({
  label: 'a',
  // @ts-expect-error -- the error names the misspelt field, and so stands on its line
  hrf: '/x',
});

const crumbs = await resolveTrail(trail.stack, { url: '/', user: {} });
export const jsonLd: WithContext<BreadcrumbList> | null = structuredData(crumbs);
renderTrail(crumbs, { preset: 'bulma', pretext: { text: trustedHtml`<b>At</b>`, tag: 'p' } });

export const jsx = (
  <bc-trail max-items={3} linkCurrent overflow="wrap" className="trail">
    <bc-crumb href="/" current />
  </bc-trail>
);

// @ts-expect-error -- an unknown keyword
export const wrong = <bc-trail overflow="fold" />;
// @ts-expect-error -- crumbs are read-only
trail.crumbs[0].label = 'B';
// @ts-expect-error -- an unknown preset
renderTrail(crumbs, { preset: 'tailwind' });
