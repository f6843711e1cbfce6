import { printTable } from './harness.js';

export const OLDER = 'The script of --against';
const BEST = 'the best peer';

/** Who is compared with whom, in which column, and the highest ratio that is wanted. */
const TARGETS = [
  ['bc-trail, lite', 'Vaadin', 'visit', 0.8],
  ['bc-trail, lite', BEST, 'mount', 0.6],
  ['bc-trail, lite', BEST, 'replace', 0.8],
  ['bc-trail, full', OLDER, 'visit', 1],
  ['bc-trail, full', OLDER, 'mount', 1],
  ['bc-trail, full', OLDER, 'replace', 1],
];

/** Prints those targets that the run has the figures for. */
export function printTargets(contenders, peers, figureOf) {
  function lowest(who, column) {
    const meant = who === BEST ? peers : contenders.filter(({ name }) => name === who);
    return meant.length ? Math.min(...meant.map((one) => figureOf(one, column))) : NaN;
  }
  const rows = TARGETS.flatMap(([who, against, column, target]) => {
    const ratio = lowest(who, column) / lowest(against, column);
    return Number.isNaN(ratio) ? [] : [[who, against, column, ratio.toFixed(2), target]];
  });
  printTable(['Of', 'Against', 'Column', 'Ratio', 'Target'], rows);
}
