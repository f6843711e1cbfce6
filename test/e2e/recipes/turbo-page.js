import { renderTrail } from 'bc-trail/server';

// app.js is `import '@hotwired/turbo'; import 'bc-trail';`. `content` is your page's HTML.
export const page = (crumbs, url, content) => `<!doctype html>
  <html lang="en">
    <head><script type="module" src="/app.js"></script></head>
    <body>${renderTrail(crumbs, { url, structuredData: true, pageTitle: '%s' })}${content}</body>
  </html>`;
