export default {
  base: `${process.env.BASE}/`,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    sidebar: {
      '/guide/': [
        {
          text: 'Guide',
          base: '/guide/',
          items: [
            {
              text: 'Install',
              link: 'install',
              items: [{ text: 'On <em>Linux</em>', link: 'linux' }],
            },
          ],
        },
      ],
    },
  },
};
