import node from '@astrojs/node';

export default {
  base: process.env.BASE || '/',
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  devToolbar: { enabled: false },
};
