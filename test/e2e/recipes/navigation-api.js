import { defineSitemap } from 'bc-trail';

document.querySelector('bc-trail').sitemap = defineSitemap({
  root: { label: 'Home', href: '/' },
  tools: { label: 'Tools', path: '/tools' },
  tool: {
    path: '/tools/:id',
    placeholder: 'Tool',
    load: ({ params, signal }) =>
      fetch(`/api/tools/${params.id}`, { signal }).then((answer) => answer.json()),
    crumb: (tool) => ({ label: tool.name }),
  },
});

navigation.addEventListener('navigate', (event) => {
  if (!event.canIntercept || event.navigationType === 'reload') return;
  event.intercept({
    handler() {
      document.querySelector('h1').textContent = location.pathname; // Render the page here.
    },
  });
});
