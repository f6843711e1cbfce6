BcTrail.configure({
  navigate: (path, { url }) => htmx.ajax('GET', url.href, { target: 'body', push: 'true' }),
});
