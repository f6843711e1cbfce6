// Builds again at each change to src/, and runs the browser tests that the change touches.
// Arguments go to the test runner: npm run watch -- --group lite
import { spawn } from 'node:child_process';
import { build } from 'vite';
import { BUILDS } from '../vite.config.js';

const firstBuild = (watcher) =>
  new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));

for (const config of BUILDS) {
  const watching = { ...config.build, watch: {}, emptyOutDir: false };
  await firstBuild(
    await build({ ...config, configFile: false, logLevel: 'warn', build: watching }),
  );
}

const runner = ['node_modules/@web/test-runner/dist/bin.js', '--watch', ...process.argv.slice(2)];
spawn(process.execPath, runner, { stdio: 'inherit' }).on('exit', process.exit);
