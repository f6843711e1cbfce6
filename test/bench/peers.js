import { crumbsHtml, trailHtml } from './contenders.js';
import { median, mountHtml, printTable } from './harness.js';

const TRAILS = 100;
const NAVIGATIONS = 10;

function replaceInMarkup(html) {
  for (const trail of document.querySelector('main').children) {
    trail.lastElementChild.remove();
    trail.lastElementChild.remove();
    trail.insertAdjacentHTML('beforeend', html);
  }
}

/** What a router does on a page with one trail: a new address, and two new crumbs. */
async function navigate(pages) {
  const trail = document.querySelector('main').firstElementChild;
  for (const [i, html] of pages.entries()) {
    history.pushState(null, '', `/${i}`);
    trail.lastElementChild.remove();
    trail.lastElementChild.remove();
    trail.insertAdjacentHTML('beforeend', html);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

function mountStacks(count) {
  const main = document.querySelector('main');
  main.innerHTML = '<bc-trail></bc-trail>'.repeat(count);
  for (const trail of main.children) for (let i = 0; i < 6; i++) trail.add(`Page ${i}`, `/${i}`);
}

function replaceInStacks() {
  for (const trail of document.querySelector('main').children) {
    trail.pop();
    trail.pop();
    trail.add('Page a', '/a');
    trail.add('Page b');
  }
}

async function sample({ withPage }, contender) {
  const figures = await withPage(contender, async ({ page, open, time, heap }) => {
    await open();
    const empty = await heap();
    const mount = await time(mountHtml, trailHtml(contender).repeat(TRAILS));
    const drawn = await page.$eval(
      'main > :last-child',
      (trail) => trail.offsetHeight > 10 && trail.matches(':defined'),
    );
    if (!drawn) throw new Error(`${contender.name} did not render`);
    const heapPerTrail = ((await heap()) - empty) / TRAILS / 1000;
    const replace = await time(replaceInMarkup, crumbsHtml(contender, ['a', 'b']));
    const narrow = await time(() => (document.querySelector('main').style.width = '320px'));
    return { mount, replace, narrow, heap: heapPerTrail };
  });
  await withPage(contender, async ({ open, time }) => {
    figures.load = await open('?trail=1');
    const pages = Array.from({ length: NAVIGATIONS }, (_, i) =>
      crumbsHtml(contender, [`a${i}`, `b${i}`]),
    );
    const { thread, wall } = await time(navigate, pages);
    figures.navigate = { thread: thread / NAVIGATIONS, wall: wall / NAVIGATIONS };
  });
  if (contender.name === 'bc-trail') {
    figures.stack = await withPage(contender, async ({ open, time }) => {
      await open();
      await time(mountStacks, TRAILS);
      return time(replaceInStacks);
    });
  }
  return figures;
}

export async function comparePeers(harness, contenders, rounds) {
  const samples = new Map(contenders.map((contender) => [contender, []]));
  // Interleaved, so that a slow minute of the machine costs everyone the same.
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders)
      samples.get(contender).push(await sample(harness, contender));
  }
  const own = contenders.find(({ name }) => name === 'bc-trail');
  const peers = contenders.filter((one) => one !== own && one.gzip);
  const timeOf = (name, clock) => (contender) =>
    // Wrapping or spilling is other work than collapsing, so it is not compared.
    name === 'narrow' && !contender.collapses
      ? undefined
      : median(samples.get(contender).map((one) => one[name][clock]));
  const best = (figureOf) => Math.min(...peers.map((peer) => figureOf(peer) ?? Infinity));
  const share = (figureOf) => (figureOf(own) / best(figureOf)).toFixed(2);

  const TIMES = {
    Mount: 'mount',
    Replace: 'replace',
    Narrow: 'narrow',
    Navigate: 'navigate',
    'Cold load': 'load',
  };
  const times = (clock) => Object.values(TIMES).map((name) => timeOf(name, clock));
  const sizes = [
    (one) => median(samples.get(one).map(({ heap }) => heap)),
    ({ gzip }) => gzip / 1000,
  ];
  const columns = [...times('thread'), ...sizes];
  const cell = (figure, i) => figure?.toFixed([0, 0, 0, 1, 0, 1, 1][i]) ?? '';
  printTable(
    ['', ...Object.keys(TIMES).map((title) => `${title}, ms`), 'Heap a trail, kB', 'Gzip, kB'],
    [
      ...contenders.map((one) => [
        one.name,
        ...columns.map((figureOf, i) => cell(figureOf(one), i)),
      ]),
      ['bc-trail ÷ best peer', ...columns.map(share)],
      ['The same, by wall clock', ...times('wall').map(share), '', ''],
    ],
  );
  const stack = timeOf('stack', 'thread')(own);
  const stackShare = (stack / best(timeOf('replace', 'thread'))).toFixed(2);
  console.log(
    `Replace through the stack: ${stack.toFixed(0)} ms, ${stackShare} of the best peer.\n`,
  );
}
