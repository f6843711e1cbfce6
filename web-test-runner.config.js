import { chromeLauncher } from '@web/test-runner';
import { chromeOptions } from './test/support/browsers.js';

// The tests import "bc-trail", so they run against the build that users get.
export default {
  files: 'test/elements/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  // Only the page in front gets the focus, key presses and animation frames.
  concurrency: 1,
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
  browsers: [chromeLauncher({ launchOptions: await chromeOptions() })],
};
