export default defineNuxtConfig({
  modules: ['bc-trail/nuxt'],
  app: { baseURL: `${process.env.BASE}/`, head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  // For the page that writes the elements by hand, as the manual has it.
  vite: { optimizeDeps: { include: ['bc-trail'] } },
  vue: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('bc-') } },
});
