import { join } from 'node:path';

export default {
  basePath: '/shop',
  cacheComponents: true,
  rewrites: async () => [
    { source: '/', destination: '/en' },
    { source: '/:page(about|a|b)', destination: '/en/:page' },
    { source: '/old-name', destination: '/en/about' },
  ],
  turbopack: { root: join(import.meta.dirname, '..') },
};
