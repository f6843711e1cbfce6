// Puts the packed package in node_modules, so that these tests see only what users get.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const target = 'node_modules/bc-trail';
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' });

const packed = run('npm', 'pack', '../..', '--ignore-scripts', '--silent').trim().split('\n').pop();
renameSync(packed, 'bc-trail.tgz');
rmSync(target, { recursive: true, force: true });
mkdirSync(target);
run('tar', '-xzf', 'bc-trail.tgz', '-C', target, '--strip-components=1');

// Its dependencies, in the project's versions and not those that this folder's tools need.
for (const name of Object.keys(JSON.parse(readFileSync(`${target}/package.json`)).dependencies)) {
  const link = `${target}/node_modules/${name}`;
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(resolve('../../node_modules', name), link, 'junction');
}
