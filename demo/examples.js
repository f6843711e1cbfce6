const DEEP = `  <bc-crumb href="/">Home</bc-crumb>
  <bc-crumb href="/garden">Garden</bc-crumb>
  <bc-crumb href="/garden/tools">Hand tools</bc-crumb>
  <bc-crumb href="/garden/tools/saws">Saws</bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>`;

/** The gallery's examples by title. Each string is both run and shown. */
export const EXAMPLES = {
  Markup: `<bc-trail>
  <bc-crumb href="/">Home</bc-crumb>
  <bc-crumb><a href="/tools">Tools</a></bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>
</bc-trail>`,

  'From the address': `<bc-trail auto url="/garden-tools/saws/folding-saw.html"></bc-trail>`,

  'From code, with a label that loads': `<bc-trail id="orders"></bc-trail>
<script type="module">
  const trail = document.querySelector('#orders');
  const name = () => new Promise((done) => setTimeout(done, 1500, 'Order 1042'));
  trail.add('Orders', '/orders');
  trail.add(name, '/orders/1042', { placeholder: 'Order' });
</script>`,

  'A sitemap in JSON': `<bc-trail url="/issues/7">
  <script type="application/json">{
    "root": { "label": "Home", "href": "/" },
    "issues": { "path": "/issues", "label": "Issues" },
    "issue": { "path": "/issues/:id", "label": "Issue {id}" }
  }</script>
</bc-trail>`,

  'Too little room': `<bc-trail style="max-width: 18rem">\n${DEEP}\n</bc-trail>`,

  'Icons and separators': `<bc-trail separator="/" pretext="You are here:">
  <bc-crumb href="/" label="Home">
    <svg width="16" height="14" fill="currentColor" aria-hidden="true">
      <path d="M8 0 0 7h2v7h4V9h4v5h4V7h2z" />
    </svg>
  </bc-crumb>
  <bc-crumb href="/tools">Tools</bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>
</bc-trail>`,

  'Reversed, with short labels': `<bc-trail reverse max-length="8">\n${DEEP}\n</bc-trail>`,

  'Right to left': `<bc-trail dir="rtl" lang="ar" auto url="/أدوات/مناشير">
  <bc-crumb href="/">الرئيسية</bc-crumb>
</bc-trail>`,

  'Your own look': `<style>
  .pills { --bc-padding: 0.75em; --bc-separator: '·'; }
  .pills::part(link) { background: #8882; border-radius: 1em; text-decoration: none; }
  .pills::part(current) { font-weight: bold; }
</style>
<bc-trail class="pills" auto url="/garden/saws"></bc-trail>`,
};
