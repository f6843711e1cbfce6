export default {
  base: `${process.env.BASE}/`,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    sidebar: {
      '/api': [
        { text: 'API', link: '/api/' },
        {
          text: 'Caf&eacute;&#x2019;s calls',
          items: [
            { text: 'Get', link: '/api/calls/get' },
            { text: 'Extra', link: '/api-extra' },
          ],
        },
      ],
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
