// Installs the packed package as a user would, so that these apps see only what users get.
import { execFileSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';

const npm = (...args) => execFileSync('npm', args, { encoding: 'utf8', stdio: 'pipe' });

renameSync(
  npm('pack', '../..', '--ignore-scripts', '--silent').trim().split('\n').pop(),
  'bc-trail.tgz',
);
rmSync('node_modules/bc-trail', { recursive: true, force: true });
npm(
  'install',
  '--no-save',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--prefer-offline',
  './bc-trail.tgz',
);
