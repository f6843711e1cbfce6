// Runs a shell command on a Node of at least the given major. If this one is older, it takes one
// from conda-forge, which needs micromamba.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

const [major, command] = process.argv.slice(2);
const env = { ...process.env };

if (parseInt(process.versions.node) < Number(major)) {
  const folder = resolve(`node_modules/.cache/node-${major}`);
  const create = ['create', '-y', '-q', '-p', folder, '-c', 'conda-forge', `nodejs=${major}`];
  if (
    !existsSync(`${folder}/bin/node`) &&
    spawnSync('micromamba', create, { stdio: 'inherit' }).status !== 0
  ) {
    console.error(`This needs Node ${major} or later. Run it on one, or install micromamba.`);
    process.exit(1);
  }
  env.PATH = `${folder}/bin${delimiter}${env.PATH}`;
}

process.exit(spawnSync(command, { env, shell: true, stdio: 'inherit' }).status ?? 1);
