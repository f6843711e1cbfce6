import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';
import { launchChrome } from '../support/browsers.js';
import { serve } from '../support/serve.js';
import { trailHtml } from './contenders.js';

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
  const codes = new Map();
  for (const contender of contenders) {
    const code = await codeOf(contender);
    codes.set(contender.tag, code);
    contender.gzip = code ? gzipSync(code, { level: 9 }).length : 0;
  }
  const server = await serve((app) => {
    app.get('/code/:tag', ({ params }, response) =>
      response.type('js').send(codes.get(params.tag)),
    );
    app.get('/page/:tag', ({ params, query }, response) => {
      const contender = contenders.find(({ tag }) => tag === params.tag);
      response.send(`<!doctype html><html lang="en"><link rel="icon" href="data:,">${contender.head ?? ''}
        <script type="module" src="/code/${params.tag}"></script><main>${query.trail ? trailHtml(contender) : ''}</main>`);
    });
  });
  const browser = await launchChrome();

  /** Runs `use` on a page that has nothing cached or compiled. */
  async function withPage(contender, use) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await sleep(500);
    await page.setViewport({ width: 1200, height: 800 });
    // Each session has one clock. Thread time leaves out other processes on the machine.
    const [session, wallSession] = [await page.createCDPSession(), await page.createCDPSession()];
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await wallSession.send('Performance.enable', { timeDomain: 'timeTicks' });
    const metric = async (wanted, from = session) =>
      (await from.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;

    /** The main thread's busy milliseconds so far by both clocks, once it has been quiet for 150 ms. */
    async function busyTime() {
      for (let before = -Infinity, tries = 0; tries < 200; tries++) {
        const thread = (await metric('TaskDuration')) * 1000;
        if (thread - before < 1.5)
          return { thread, wall: (await metric('TaskDuration', wallSession)) * 1000 };
        before = thread;
        await sleep(150);
      }
      throw new Error(`${contender.name} never became quiet`);
    }

    const result = await use({
      page,
      session,
      async open(query = '') {
        await page.goto(`${server.origin}/page/${contender.tag}${query}`);
        const loaded = await busyTime();
        // The browser's other processes are still starting, and would take the cores from the page.
        await sleep(1500);
        return loaded;
      },
      async time(action, ...args) {
        const before = await busyTime();
        await page.evaluate(action, ...args);
        const after = await busyTime();
        return { thread: after.thread - before.thread, wall: after.wall - before.wall };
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
