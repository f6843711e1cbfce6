import vue from '@vitejs/plugin-vue';

export const plugins = [
  vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('bc-') } } }),
];
