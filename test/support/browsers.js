import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROME_NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

export const findOnPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find((path) => existsSync(path));

/** Puppeteer's options for `CHROME_PATH`, an installed Chrome, or else the one from npm. */
export async function chromeOptions() {
  const args = ['--disable-background-networking', '--disable-component-update'];
  // Chrome refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');

  const installed =
    process.env.CHROME_PATH ||
    findOnPath(...CHROME_NAMES) ||
    CHROME_PLACES.find((path) => existsSync(path));
  if (installed) return { executablePath: installed, args };

  if (process.platform !== 'linux')
    throw new Error('No Chrome found. Install it or set CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), args, headless: 'shell' };
}

/** A Chrome that can reach nothing but this machine's loopback address. */
export async function launchChrome() {
  const { default: puppeteer } = await import('puppeteer-core');
  const options = await chromeOptions();
  options.args.push('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1');
  // Without this, Chrome ignores most of a fast run of history changes.
  options.args.push('--disable-ipc-flooding-protection');
  return puppeteer.launch(options);
}
