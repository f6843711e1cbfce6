export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  // Found late, in a lazy page, it would be bundled with a second Lit until the next reload.
  vite: { optimizeDeps: { include: ['bc-trail'] } },
  vue: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('bc-') } },
});
