import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { renderTrail } from '../../dist/server.js';
import { bundle } from '../support/bundle.js';
import { launchChrome } from '../support/browsers.js';
import { serve } from '../support/serve.js';
import { trailHtml } from './contenders.js';

const SERVED = renderTrail(
  Array.from({ length: 6 }, (_, i) => ({ label: `Page ${i}`, href: `/${i}` })),
);
const TEXT = `<h1>Page 5</h1><p>${'Some text that moves if the trail changes its height. '.repeat(20)}`;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

async function codeOf({ script, source, imports }) {
  if (script) return readFileSync(new URL(script, import.meta.url), 'utf8');
  const text = source ?? imports.map((name) => `import '${name}';`).join('');
  return text && bundle(text, fileURLToPath(new URL('.', import.meta.url)));
}

/** One Chrome and one server for all contenders. Gives each its `gzip` size. */
export async function startHarness(contenders) {
  const codes = [];
  for (const contender of contenders) {
    const code = await codeOf(contender);
    const gzipped = gzipSync(code, { level: 9 });
    codes.push(gzipped);
    contender.gzip = code ? gzipped.length : 0;
  }
  const server = await serve((app) => {
    const sendGzip = (response, type, bytes) =>
      response.type(type).set('content-encoding', 'gzip').send(bytes);
    app.get('/code/:index', ({ params }, response) =>
      sendGzip(response, 'js', codes[params.index]),
    );
    app.get('/base.css', (_, response) =>
      sendGzip(
        response,
        'css',
        gzipSync(readFileSync(new URL('../../dist/base.css', import.meta.url))),
      ),
    );
    app.get('/page/:index', ({ params, query }, response) => {
      const contender = contenders[params.index];
      const script = contender.gzip
        ? `<script type="module" src="/code/${params.index}"></script>`
        : '';
      const main = query.served ? SERVED : query.trail ? trailHtml(contender) : '';
      response.send(`<!doctype html><html lang="en"><link rel="icon" href="data:,">${contender.head ?? ''}
        <meta name="viewport" content="width=device-width">${query.served ? '<link rel="stylesheet" href="/base.css">' : ''}
        ${script}<main>${main}</main>${main && TEXT}`);
    });
  });
  const browser = await launchChrome();

  /** Runs `use` on a page that has nothing cached or compiled. */
  async function withPage(contender, use) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await sleep(500);
    await page.setViewport({ width: 1200, height: 800 });
    const session = await page.createCDPSession();
    // Thread time leaves out other processes on the machine.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metric = async (wanted) =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted)
        .value;

    /** The main thread's busy milliseconds so far, once it has been quiet for 150 ms. */
    async function busyTime() {
      for (let before = -Infinity, tries = 0; tries < 200; tries++) {
        const thread = (await metric('TaskDuration')) * 1000;
        if (thread - before < 1.5) return thread;
        before = thread;
        await sleep(150);
      }
      throw new Error(`${contender.name} never became quiet`);
    }

    const result = await use({
      page,
      session,
      url: `${server.origin}/page/${contenders.indexOf(contender)}`,
      async open(query = '') {
        await page.goto(`${server.origin}/page/${contenders.indexOf(contender)}${query}`);
        await busyTime();
        // The browser's other processes are still starting, and would take the cores from the page.
        await sleep(1500);
      },
      async time(action, ...args) {
        const before = await busyTime();
        await page.evaluate(action, ...args);
        return (await busyTime()) - before;
      },
      async heap() {
        await session.send('HeapProfiler.collectGarbage');
        return metric('JSHeapUsedSize');
      },
    });
    await context.close();
    return result;
  }

  return {
    withPage,
    version: await browser.version(),
    close: () => (server.close(), browser.close()),
  };
}

export const mountHtml = (html) => {
  document.querySelector('main').innerHTML = html;
};
