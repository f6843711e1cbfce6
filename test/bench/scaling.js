import { trailHtml } from './contenders.js';
import { median, mountHtml, printTable } from './harness.js';

/** Adds crumbs in one task, and gives the number of times that the trail rendered. */
async function countRenders(count) {
  const trail = document.body.appendChild(document.createElement('bc-trail'));
  let renders = 0;
  trail.renderCrumb = (_, index) => void (renders += index === 0);
  for (let i = 0; i < count; i++) trail.add(`Page ${i}`, `/${i}`);
  await new Promise((resolve) => setTimeout(resolve, 500));
  return renders;
}

/** The median milliseconds of a navigation's update, with 10,000 labels: in one object, and in a new one each time. */
async function timeLabels() {
  const trail = Object.assign(document.body.appendChild(document.createElement('bc-trail')), {
    auto: true,
  });
  const times = [];
  for (let i = 0; i < 21; i++) {
    const labels = Object.fromEntries(
      Array.from({ length: 10_000 }, (_, id) => [`/projects/${id}`, `Project ${id}`]),
    );
    const start = performance.now();
    history.pushState(null, '', `/projects/${i}/tasks`);
    if (i < 11) trail.labels = labels;
    await trail.updateComplete;
    times.push(performance.now() - start);
  }
  return [times.slice(11), times.slice(0, 11)].map((some) =>
    some.sort((a, b) => a - b)[5].toFixed(1),
  );
}

export async function showScaling({ withPage }, own, rounds) {
  const rows = [];
  for (const [trails, crumbs] of [
    [10, 10],
    [10, 100],
    [10, 1000],
    [100, 6],
    [1000, 6],
  ]) {
    const samples = [];
    for (let round = 0; round < rounds; round++) {
      samples.push(
        await withPage(own, async ({ open, time, heap }) => {
          await open();
          const empty = await heap();
          return [
            await time(mountHtml, trailHtml(own, crumbs).repeat(trails)),
            (await heap()) - empty,
          ];
        }),
      );
    }
    const [time, heap] = [0, 1].map((i) => median(samples.map((one) => one[i])));
    const total = trails * crumbs;
    rows.push([
      trails,
      crumbs,
      time.toFixed(0),
      ((time / total) * 1000).toFixed(0),
      (heap / total / 1000).toFixed(1),
    ]);
  }
  printTable(['Trails', 'Crumbs each', 'Mount, ms', 'µs a crumb', 'Heap a crumb, kB'], rows);
  const renders = await withPage(
    own,
    async ({ open, page }) => (await open(), page.evaluate(countRenders, 1000)),
  );
  const [same, anew] = await withPage(
    own,
    async ({ open, page }) => (await open(), page.evaluate(timeLabels)),
  );
  console.log(`A navigation with 10,000 labels: ${same} ms, or ${anew} ms with a new object.`);
  console.log(`Renders for 1,000 adds in one task: ${renders}.\n`);
}
