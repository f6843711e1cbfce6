import { crumbsHtml, trailHtml } from './contenders.js';
import { median, mountHtml, printTable } from './harness.js';
import { visitOnPhone } from './visit.js';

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

const isOurs = ({ tag }) => tag === 'bc-trail';

async function sampleVisit(harness, contender) {
  const { link, time, shift } = await visitOnPhone(harness, contender, '?trail=1');
  const upgrade = isOurs(contender)
    ? await visitOnPhone(harness, contender, '?served=1')
    : { shift };
  return { link, visit: time, shift: upgrade.shift };
}

const sampleMany = ({ withPage }, contender) =>
  withPage(contender, async ({ page, open, time, heap }) => {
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
    // Wrapping or spilling is other work than collapsing, so it is not compared.
    return { mount, replace, narrow: contender.collapses ? narrow : undefined, heap: heapPerTrail };
  });

const sampleOne = ({ withPage }, contender) =>
  withPage(contender, async ({ open, time }) => {
    await open('?trail=1');
    const pages = Array.from({ length: NAVIGATIONS }, (_, i) =>
      crumbsHtml(contender, [`a${i}`, `b${i}`]),
    );
    return { navigate: (await time(navigate, pages)) / NAVIGATIONS };
  });

/** Each column's title, its decimals, and the sample that has it. */
const COLUMNS = {
  link: ['Working link, ms', 0, sampleVisit],
  visit: ['Phone visit, ms', 0, sampleVisit],
  shift: ['Layout shift', 3, sampleVisit],
  mount: ['Mount, ms', 0, sampleMany],
  replace: ['Replace, ms', 0, sampleMany],
  narrow: ['Narrow, ms', 0, sampleMany],
  navigate: ['Navigate, ms', 1, sampleOne],
  heap: ['Heap a trail, kB', 1, sampleMany],
};

/** `wanted` names the columns to measure. */
export async function comparePeers(harness, contenders, rounds, wanted = Object.keys(COLUMNS)) {
  const samplers = new Set(wanted.map((name) => COLUMNS[name][2]));
  const names = Object.keys(COLUMNS).filter((name) => samplers.has(COLUMNS[name][2]));
  const samples = new Map(contenders.map((contender) => [contender, []]));
  // Interleaved, so that a slow minute of the machine costs everyone the same.
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders) {
      const figures = {};
      // The other samples edit a component's own children.
      for (const sample of samplers)
        if (!contender.isWrapped || sample === sampleVisit)
          Object.assign(figures, await sample(harness, contender));
      samples.get(contender).push(figures);
    }
  }

  const figureOf = (contender, name) => median(samples.get(contender).map((one) => one[name]));
  const peers = contenders.filter((one) => !isOurs(one) && !one.isWrapped && one.gzip);
  const share = (contender, name) => {
    const best = Math.min(...peers.map((peer) => figureOf(peer, name) ?? Infinity));
    return name === 'shift' || best === Infinity
      ? ''
      : (figureOf(contender, name) / best).toFixed(2);
  };
  printTable(
    ['', ...names.map((name) => COLUMNS[name][0]), 'Gzip, kB'],
    [
      ...contenders.map((one) => [
        one.name,
        ...names.map((name) => figureOf(one, name)?.toFixed(COLUMNS[name][1]) ?? ''),
        (one.gzip / 1000).toFixed(1),
      ]),
      ...contenders
        .filter(isOurs)
        .map((one) => [`${one.name} ÷ best peer`, ...names.map((name) => share(one, name)), '']),
    ],
  );
}
