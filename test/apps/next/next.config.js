import { join } from 'node:path';

export default {
  basePath: process.env.BASE,
  trailingSlash: !!process.env.SLASH,
  turbopack: { root: join(import.meta.dirname, '..') },
  typescript: { ignoreBuildErrors: true },
};
