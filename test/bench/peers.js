import { crumbsHtml, trailHtml } from './contenders.js';
import { median, mountHtml, printTable } from './harness.js';

const TRAILS = 100;

function replaceInMarkup(html) {
  for (const trail of document.querySelector('main').children) {
    trail.lastElementChild.remove();
    trail.lastElementChild.remove();
    trail.insertAdjacentHTML('beforeend', html);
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
  figures.load = await withPage(contender, ({ open }) => open('?trail=1'));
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
  const figure = (contender, name) =>
    name === 'gzip'
      ? contender.gzip / 1000
      : median(samples.get(contender).map((one) => one[name]));

  const own = contenders.find(({ name }) => name === 'bc-trail');
  const peers = contenders.filter((one) => one !== own && one.gzip);
  const best = (name) => Math.min(...peers.map((peer) => figure(peer, name)));
  const columns = ['mount', 'replace', 'narrow', 'load', 'heap', 'gzip'];
  printTable(
    ['', 'Mount, ms', 'Replace, ms', 'Narrow, ms', 'Cold load, ms', 'Heap a trail, kB', 'Gzip, kB'],
    [
      ...contenders.map((one) => [
        one.name,
        ...columns.map((name, i) => figure(one, name).toFixed(i < 4 ? 0 : 1)),
      ]),
      [
        'bc-trail ÷ best peer',
        ...columns.map((name) => (figure(own, name) / best(name)).toFixed(2)),
      ],
    ],
  );
  const stack = figure(own, 'stack');
  console.log(
    `Replace through the stack: ${stack.toFixed(0)} ms, ${(stack / best('replace')).toFixed(2)} of the best peer.\n`,
  );
}
