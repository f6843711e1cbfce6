export const PAGES = [
  '',
  ...[
    'playground',
    'plain',
    'wrapped',
    'themes/bootstrap',
    'themes/bulma',
    'themes/foundation',
  ].map((name) => `demo/${name}.html`),
  ...['', 'category/tools', 'product/spade', 'reviews', 'orders/1043', 'search?q=saw'].map(
    (path) => `demo/shop/${path}`,
  ),
];
