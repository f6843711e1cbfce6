// Checks that the npm which comes with Node 20 accepts each lockfile. npm 11 leaves out optional
// peers that npm 10 insists on, so a lockfile that it has written may stop a newcomer's set-up.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FOLDERS = ['.', 'test/bench', 'test/e2e', 'test/frameworks', 'test/generators'];
const CHECK = 'npx --yes npm@10 ci --dry-run --ignore-scripts --no-audit --no-fund';

for (const folder of FOLDERS) {
  // In a copy, since other suites are using the folder's packages.
  const copy = mkdtempSync(join(tmpdir(), 'bc-trail-lock-'));
  try {
    for (const file of ['package.json', 'package-lock.json', '.npmrc'])
      if (existsSync(join(folder, file))) cpSync(join(folder, file), join(copy, file));
    execSync(CHECK, { cwd: copy, stdio: 'pipe' });
  } catch (error) {
    console.error(
      `${error.stderr ?? error}\nIn ${folder}, run: npx npm@10 install --package-lock-only`,
    );
    process.exitCode = 1;
  } finally {
    rmSync(copy, { recursive: true });
  }
}
