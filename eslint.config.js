import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCycle } from './.ci/no-import-cycle.js';

const DOM_GLOBALS = ['window', 'document', 'location', 'history', 'Node', 'Element', 'HTMLElement'];

/** What a folder of `src` may not import. The ones without a DOM may not touch one either. */
const boundary = (folder, forbidden, { dom = false } = {}) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: forbidden, message: `src/${folder} may not import this.` }] },
    ],
    'no-restricted-globals': dom ? 'off' : ['error', ...DOM_GLOBALS],
  },
});

export default defineConfig(
  {
    ignores: [
      'dist',
      'site',
      '**/node_modules',
      'test/cli/released',
      'test/frameworks/*/.*/',
      'test/apps/*/{.next,.nuxt,.output,.svelte-kit,.astro,.angular,.react-router,build,dist}/',
      'test/apps/vitepress/.vitepress/{cache,dist}/',
      'test/generators/*/.astro/',
      '**/next-env.d.ts',
    ],
  },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/{elements,features,lite}/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['test/e2e/recipes/htmx.js'],
    languageOptions: { globals: { BcTrail: false, htmx: false } },
  },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'local/no-import-cycle': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
      // The element's properties get their types from the table of options, by a merged interface.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // Error messages name whatever value was given, and handles are closures without `this`.
      '@typescript-eslint/no-base-to-string': 'off',
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  boundary('core', '^(?!\\.)|/(entries|sitemap|server|cli|elements|features|frameworks)/'),
  boundary('sitemap', '^(?!\\./|\\.\\./core/)'),
  boundary('server', '^(?!\\./|\\.\\./(core|sitemap)/|htmlparser2$)'),
  boundary('cli', '^(lit|react)|/(entries|elements|frameworks)/'),
  boundary('elements', '^(?!\\.|lit)|/(server|cli|frameworks|features|sitemap)/', { dom: true }),
  boundary('features', '^(?!\\.|lit)|/(server|cli|frameworks)/', { dom: true }),
  boundary('frameworks', '^lit|/(entries|server|cli)/', { dom: true }),
  boundary('frameworks/model', '^(?!\\.)|/(entries|server|cli)/', { dom: true }),
);
