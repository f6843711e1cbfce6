import starlight from '@astrojs/starlight';

const sidebar = [
  {
    label: 'Guide',
    items: [{ label: 'Setting up', items: ['install', 'linux'] }, 'guides/pruning'],
  },
  { label: 'Reference', items: ['reference/saws'] },
];

export default {
  redirects: { '/old': '/install/' },
  integrations: [starlight({ title: 'Garden manual', sidebar, pagefind: false })],
};
