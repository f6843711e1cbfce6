import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mistake } from '../core/errors/errors.js';
import type { Folder } from './folder.js';
import type { Report } from './report.js';

export const SCRIPT_NAMES = ['full', 'lite', 'none'] as const;
export type ScriptName = (typeof SCRIPT_NAMES)[number];

export const STYLESHEET_PATH = 'bc-trail/base.css';
const LICENCE_PATH = 'bc-trail/bc-trail.LICENSE.txt';

/** Takes built crumbs away once a router has left their page. */
const GUARD_PATH = 'bc-trail/bc-trail.built.min.js';

export const SCRIPT_PATHS: Record<ScriptName, string[]> = {
  full: ['bc-trail/bc-trail.min.js', GUARD_PATH],
  lite: ['bc-trail/bc-trail.lite.min.js', GUARD_PATH],
  none: [],
};

const DIST = dirname(dirname(fileURLToPath(import.meta.url)));

function copyAsset(folder: Folder, path: string, check: boolean, report: Report): void {
  const bytes = readFileSync(join(DIST, posix.basename(path)));
  if (!check || folder.has(posix.dirname(path))) folder.makeFolder(posix.dirname(path));
  const old = folder.has(path) ? folder.read(path) : undefined;
  if (old?.equals(bytes)) return;
  if (old && !old.includes('bc-trail'))
    throw mistake(
      `${path} is a file of the site's own, and --insert needs its name. Move it away.`,
    );
  if (!check) folder.write(path, bytes);
  report.changed(path);
}

export function copyAssets(
  folder: Folder,
  script: ScriptName,
  check: boolean,
  report: Report,
): void {
  const paths = [
    STYLESHEET_PATH,
    ...SCRIPT_PATHS[script],
    ...(script === 'none' ? [] : [LICENCE_PATH]),
  ];
  for (const path of paths) copyAsset(folder, path, check, report);
}
