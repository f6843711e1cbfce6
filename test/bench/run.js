// npm run bench -- [peers] [size] [scaling] [node] [command] [--rounds 7] [--only Ionic] [--column visit]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { showCommand } from './command.js';
import { CONTENDERS } from './contenders.js';
import { startHarness } from './harness.js';
import { showLimits } from './limits.js';
import { showNode } from './node.js';
import { comparePeers } from './peers.js';
import { showScaling } from './scaling.js';
import { showSizes } from './size.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    only: { type: 'string', multiple: true },
    column: { type: 'string', multiple: true },
  },
});
const wanted = (name) => !positionals.length || positionals.includes(name);
const own = CONTENDERS.find(({ name }) => name === 'bc-trail, full');
const contenders = CONTENDERS.filter(
  (one) => one.tag === own.tag || (wanted('peers') && (values.only?.includes(one.name) ?? true)),
);

if (wanted('size')) showSizes();
if (wanted('node')) await showNode();
if (wanted('scaling')) await showLimits();
if (wanted('command')) showCommand(Number(values.rounds));
if (wanted('peers') || wanted('scaling')) {
  const harness = await startHarness(contenders);
  console.log(
    `${harness.version} on ${cpus().length} × ${cpus()[0].model}; medians of ${values.rounds} rounds.\n`,
  );
  try {
    if (wanted('peers'))
      await comparePeers(harness, contenders, Number(values.rounds), values.column);
    if (wanted('scaling')) await showScaling(harness, own, Number(values.rounds));
  } finally {
    await harness.close();
  }
}
