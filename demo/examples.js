const DEEP = `  <bc-crumb href="/">Home</bc-crumb>
  <bc-crumb href="/g">Garden</bc-crumb>
  <bc-crumb href="/t">Hand tools</bc-crumb>
  <bc-crumb href="/s">Saws</bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>`;

/** Each example's code is both run and shown. Its lines are short, for phones. */
export const EXAMPLES = [
  {
    title: 'From the address',
    text: 'No list to keep. Dates, ids and versions stay as they are, and a heading can name the page.',
    code: `<bc-trail auto
  url="/garden-tools/saws/page/2">
</bc-trail>`,
  },
  {
    title: 'Markup',
    text: 'Give a crumb an address, or a link of your own: your router’s, for instance.',
    code: `<bc-trail>
  <bc-crumb href="/">Home</bc-crumb>
  <bc-crumb>
    <a href="/tools">Tools</a>
  </bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>
</bc-trail>`,
  },
  {
    title: 'Icons',
    text: 'An icon and its word share one centred row. Screen readers and search engines get the word.',
    code: `<bc-trail separator="/">
  <bc-crumb href="/">
    <svg width="16" height="14"
      fill="currentColor"
      aria-hidden="true">
      <path d="M8 0 0 7h2v7h4V9
               h4v5h4V7h2z" />
    </svg>
    Home
  </bc-crumb>
  <bc-crumb href="/t">Tools</bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>
</bc-trail>`,
  },
  {
    title: 'Dark navbar',
    text: 'A trail takes the colour around it. Open the menu: its colours are a pair of their own.',
    code: `<style>
  .navbar {
    padding: 0.5rem 1rem;
    background: #17306b;
    color: white;
    --bc-link-color: #bcd7ff;
    --bc-menu-background: #21408a;
  }
</style>
<bc-trail class="navbar" max-items="3">
${DEEP}
</bc-trail>`,
  },
  {
    title: 'Tailwind',
    text: 'Utilities on your own links win over the trail’s look.',
    code: `<bc-trail class="text-sm">
  <bc-crumb>
    <a href="/" class="no-underline
      mx-0 px-3 rounded-full
      bg-sky-100 text-sky-900
      hover:bg-sky-200">Home</a>
  </bc-crumb>
  <bc-crumb>Folding saw</bc-crumb>
</bc-trail>`,
  },
  {
    title: 'Back link',
    text: 'Where the whole trail does not fit, one link to the parent takes its place.',
    code: `<bc-trail overflow="parent"
  style="max-width: 16rem">
${DEEP}
</bc-trail>`,
  },
  {
    title: 'File browser',
    text: 'A house, names as they are typed, a menu of siblings on each crumb, and a file that keeps its extension.',
    code: `<bc-trail id="files" auto literal
  home-icon truncate="middle"
  url="/iOS-app/en/quarterly-report-for-the-board-2026.xlsx">
</bc-trail>
<script type="module">
  const siblings = async (href, own) =>
    [own, 'archive', 'index.html']
      .map((label) => ({ label,
        href: href.replace(own, label) }));

  files.guess = (crumb, { segment }) =>
    ({ ...crumb, menu: segment && (() =>
      siblings(crumb.href, segment)) });
</script>`,
  },
  {
    title: 'Labels that load',
    text: 'A label can be a function. A late answer for a page that the visitor has left never shows.',
    code: `<bc-trail id="order"></bc-trail>
<button id="next">Next order</button>
<script type="module">
  let id = 1041;
  const load = () =>
    new Promise((done) =>
      setTimeout(done, 1500, '#' + id));

  next.onclick = () => {
    order.clear();
    order.add('Orders', '/orders');
    order.add(() => load(), '/' + ++id);
  };
  next.click();
</script>`,
  },
  {
    title: 'Right to left',
    text: 'Order and chevrons follow the direction, and Home follows the language.',
    code: `<bc-trail auto dir="rtl" lang="ar"
  url="/أدوات/مناشير">
</bc-trail>`,
  },
  {
    title: 'A sitemap in JSON',
    text: 'Describe the site once, inline or in a file, and every page gets its trail.',
    code: `<bc-trail url="/issues/7">
  <script type="application/json">{
    "root": {
      "href": "/", "label": "Home"
    },
    "issue": {
      "path": "/issues/:id",
      "label": "Issue {id}"
    }
  }</script>
</bc-trail>`,
  },
];
