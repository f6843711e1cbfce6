export default {
  title: 'Garden manual',
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('bc-') } } },
  themeConfig: {
    sidebar: [
      {
        text: 'Guide',
        items: [
          { text: 'Install', link: '/install', items: [{ text: 'On Linux', link: '/linux' }] },
          { text: 'Pruning', link: '/guides/pruning' },
        ],
      },
      { text: 'Reference', items: [{ text: 'Saws', link: '/reference/saws' }] },
    ],
  },
};
