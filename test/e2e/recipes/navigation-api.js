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

// A browser without the API loads each page as usual.
window.navigation?.addEventListener('navigate', (event) => {
  const { canIntercept, formData, downloadRequest, hashChange, navigationType } = event;
  if (!canIntercept || formData || downloadRequest !== null || hashChange) return;
  if (navigationType === 'reload') return;
  event.intercept({
    handler() {
      document.querySelector('h1').textContent = location.pathname; // Render the page here.
    },
  });
});
