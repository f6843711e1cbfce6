import { chromeLauncher } from '@web/test-runner';
import { chromeOptions } from './test/support/browsers.js';

const LITE_PAGE = (runner) => `<!doctype html>
  <script>testsLite = true</script>
  <script type="importmap">{ "imports": { "/dist/index.js": "/dist/lite.js" } }</script>
  <body><script type="module" src="${runner}"></script></body>`;

// The tests import "bc-trail", so they run against the builds that users get.
export default {
  groups: [
    { name: 'full', files: 'test/{elements,features}/*.test.js' },
    { name: 'lite', files: 'test/{elements,lite}/*.test.js', testRunnerHtml: LITE_PAGE },
  ],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  // Only the page in front gets the focus, key presses and animation frames.
  concurrency: 1,
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
  browsers: [chromeLauncher({ launchOptions: await chromeOptions() })],
};
