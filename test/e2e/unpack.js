// Puts the packed package in node_modules, so that these tests see only what users get.
import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, rmSync } from 'node:fs';

const target = 'node_modules/bc-trail';
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' });

const packed = run('npm', 'pack', '../..', '--ignore-scripts', '--silent').trim().split('\n').pop();
renameSync(packed, 'bc-trail.tgz');
rmSync(target, { recursive: true, force: true });
mkdirSync(target);
run('tar', '-xzf', 'bc-trail.tgz', '-C', target, '--strip-components=1');
