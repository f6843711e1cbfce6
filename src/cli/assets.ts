import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mistake } from '../core/errors/errors.js';
import type { Folder } from './folder.js';
import type { Report } from './report.js';

export const SCRIPT_NAMES = ['full', 'lite', 'none'] as const;
export type ScriptName = (typeof SCRIPT_NAMES)[number];

export const ASSET_FOLDER = 'bc-trail';
export const STYLESHEET_PATH = 'bc-trail/base.css';
const LICENCE_PATH = 'bc-trail/bc-trail.LICENSE.txt';

/** Takes built crumbs away once a router has left their page. */
const GUARD_PATH = 'bc-trail/bc-trail.built.min.js';

export const SCRIPT_PATHS: Record<ScriptName, string[]> = {
  full: ['bc-trail/bc-trail.min.js', GUARD_PATH],
  lite: ['bc-trail/bc-trail.lite.min.js', GUARD_PATH],
  none: [],
};

/** Each file that any release has copied. */
const ALL_PATHS = new Set([
  STYLESHEET_PATH,
  LICENCE_PATH,
  ...Object.values(SCRIPT_PATHS).flat(),
  'bc-trail/bc-trail.keep-query.min.js',
]);

/** Ends each copy, to tell it from one that the site's owner has made or has added to. */
const COPY_MARK = '\n/* Copied by bc-trail build. */\n';
/** What these files say of themselves, in every release. */
const SIGNATURE = /bc-trail before its script arrives|\/\*! bc-trail, MIT|^bc-trail\n\nMIT/;

const DIST = dirname(dirname(fileURLToPath(import.meta.url)));

const readAsset = (folder: Folder, path: string): string | undefined =>
  folder.hasFolder(ASSET_FOLDER) && folder.has(path) ? folder.read(path).toString() : undefined;

function copyAsset(folder: Folder, path: string, report: Report): void {
  const text = readFileSync(join(DIST, posix.basename(path)), 'utf8');
  const old = readAsset(folder, path);
  if (old === text + COPY_MARK) return;
  if (old !== undefined && !SIGNATURE.test(old))
    throw mistake(
      `${path} is a file of the site's own, and --insert needs its name. Move it away.`,
    );
  if (old?.split(COPY_MARK)[1]?.trim())
    throw mistake(
      `${path} has additions of yours at its end, which a new copy would lose. Move them to a file of your own.`,
    );
  if (!report.isCheck) folder.write(path, Buffer.from(text + COPY_MARK));
  report.changed(path);
}

export function copyAssets(
  folder: Folder,
  script: ScriptName,
  isOlderSite: boolean,
  report: Report,
): void {
  if (!report.isCheck || folder.has(ASSET_FOLDER)) folder.makeFolder(ASSET_FOLDER);
  const paths = [
    STYLESHEET_PATH,
    ...SCRIPT_PATHS[script],
    ...(script === 'none' ? [] : [LICENCE_PATH]),
  ];
  // Once the pages are rewritten, only its mark can tell that an earlier release copied a file.
  const older = isOlderSite ? findCopies(folder, true) : [];
  for (const path of new Set([...paths, ...older])) copyAsset(folder, path, report);
}

/** The copies that the command has made. Earlier releases did not mark theirs. */
export const findCopies = (folder: Folder, isOlderSite: boolean): string[] =>
  [...ALL_PATHS].filter((path) => {
    const text = readAsset(folder, path) ?? '';
    return text.endsWith(COPY_MARK) || (isOlderSite && SIGNATURE.test(text));
  });
