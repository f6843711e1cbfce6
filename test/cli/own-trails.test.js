import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OWN_TRAILS } from '../support/own-trails.js';
import { pageOf, siteOf } from '../support/sites.js';

// The others have a crumb before Home, or a link to a page that this site lacks.
for (const { name, html, crumbs } of OWN_TRAILS.filter((one) => one.crumbs[1] === 'Tools /tools'))
  test(`the command reads a page's own trail as the element does: ${name}`, (t) => {
    const site = siteOf(t, {
      'index.html': pageOf('Root'),
      'tools.html': pageOf('Tools'),
      'page.html': pageOf('Title', { body: `<div class="breadcrumbs">${html}</div>` }),
    });
    site.build('--replace', '.breadcrumbs');
    const labels = crumbs.map((crumb) => crumb.replace(/ \/\w*$/, ''));
    assert.equal(
      site.trail('page.html'),
      [...labels, ...(crumbs.length < 3 ? ['Title'] : [])].join(' > '),
    );
  });
