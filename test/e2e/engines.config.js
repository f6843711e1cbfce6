// The browser suite in Chromium, Firefox and WebKit. WebKit needs `webkit2gtk-driver` and `xvfb`.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import base from '../../web-test-runner.config.js';
import { findOnPath } from '../support/browsers.js';
import { serve } from '../support/serve.js';

function required(...names) {
  const path = findOnPath(...names);
  if (!path) throw new Error(`${names[0]} is not on the PATH.`);
  return path;
}

async function webKitLauncher() {
  const free = await serve(() => {});
  const port = Number(new URL(free.origin).port);
  free.close();
  const command = ['-a', required('WebKitWebDriver'), '--host=127.0.0.1', `--port=${port}`];
  const driver = spawn(required('xvfb-run'), command, { detached: true, stdio: 'ignore' });
  process.on('exit', () => process.kill(-driver.pid));
  for (
    let tries = 0;
    tries < 100 && !(await fetch(`${free.origin}/status`).catch(() => false));
    tries++
  )
    await sleep(100);
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    logLevel: 'error',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
}

const LAUNCHERS = {
  chromium: () => base.browsers[0],
  firefox: () =>
    chromeLauncher({
      launchOptions: { browser: 'firefox', executablePath: required('firefox-esr', 'firefox') },
    }),
  webkit: webKitLauncher,
};

const names = process.env.ENGINES?.split(',') ?? Object.keys(LAUNCHERS);

export default {
  ...base,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  browsers: await Promise.all(names.map((name) => LAUNCHERS[name]())),
};
