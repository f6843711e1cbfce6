import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mistake, reasonOf } from '../core/errors/errors.js';
import type { Folder } from './folder.js';
import type { Report } from './report.js';

export const SCRIPT_NAMES = ['full', 'lite', 'none'] as const;
export type ScriptName = (typeof SCRIPT_NAMES)[number];

export const ASSET_FOLDER = 'bc-trail';
export const STYLESHEET_PATH = 'bc-trail/base.css';
const LICENCE_PATH = 'bc-trail/bc-trail.LICENSE.txt';

export const SCRIPT_PATHS: Record<ScriptName, string[]> = {
  full: ['bc-trail/bc-trail.min.js'],
  lite: ['bc-trail/bc-trail.lite.min.js'],
  none: [],
};

/** Each file that any release has copied. */
const ALL_PATHS = new Set([
  STYLESHEET_PATH,
  LICENCE_PATH,
  ...Object.values(SCRIPT_PATHS).flat(),
  'bc-trail/bc-trail.built.min.js',
  'bc-trail/bc-trail.keep-query.min.js',
]);

/** Starts a copy's last line, which has a checksum of the rest to show an owner's edit. */
const COPY_MARK = '\n/* Copied by bc-trail build';
/** What these files say of themselves, in every release. */
const SIGNATURE = /bc-trail before its script arrives|\/\*! bc-trail, MIT|^bc-trail\n\nMIT/;

const DIST = dirname(dirname(fileURLToPath(import.meta.url)));

function withMark(text: string): string {
  const checksum = createHash('sha256').update(text).digest('hex').slice(0, 16);
  return `${text}${COPY_MARK}, checksum ${checksum}. */\n`;
}

/** Git may have changed the line ends, which is no edit. */
const withUnixLineEnds = (text: string): string => text.replaceAll('\r\n', '\n');

const readAsset = (folder: Folder, path: string): string | undefined =>
  folder.hasFolder(ASSET_FOLDER) && folder.has(path)
    ? withUnixLineEnds(folder.read(path).toString())
    : undefined;

/** Whose file this is. Earlier releases did not mark their copies. */
function originOf(text: string): 'copy' | 'edited copy' | 'unmarked copy' | 'site' {
  const mark = text.lastIndexOf(COPY_MARK);
  if (mark < 0) return SIGNATURE.test(text) ? 'unmarked copy' : 'site';
  return text === withMark(text.slice(0, mark)) ? 'copy' : 'edited copy';
}

function saveAsset(folder: Folder, path: string, content: string, report: Report): void {
  const text = withMark(content);
  const old = readAsset(folder, path);
  if (old === text) return;
  const origin = old === undefined ? undefined : originOf(old);
  if (origin === 'site')
    throw mistake(
      `${path} is a file of the site's own, and --insert needs its name. Move it away.`,
    );
  if (origin === 'edited copy')
    throw mistake(
      `${path} has been edited, and a new copy would lose the edits. Move them to a file of your own, and delete this one.`,
    );
  const bytes = Buffer.from(text);
  try {
    folder.checkWrite(path, bytes);
    if (!report.isCheck) folder.write(path, bytes);
  } catch (error) {
    throw mistake(`No page was changed, since ${path} could not be written. ${reasonOf(error)}`);
  }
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
  for (const path of paths)
    saveAsset(
      folder,
      path,
      withUnixLineEnds(readFileSync(join(DIST, posix.basename(path)), 'utf8')),
      report,
    );
  // Once the pages are rewritten, only its mark can tell that an earlier release copied a file.
  for (const path of isOlderSite ? findCopies(folder, true) : []) {
    const text = readAsset(folder, path)!;
    if (!paths.includes(path) && originOf(text) === 'unmarked copy')
      saveAsset(folder, path, text, report);
  }
}

/** The copies that the command has made, and that nobody has edited. */
export const findCopies = (folder: Folder, isOlderSite: boolean): string[] =>
  [...ALL_PATHS].filter((path) => {
    const origin = originOf(readAsset(folder, path) ?? '');
    return origin === 'copy' || (isOlderSite && origin === 'unmarked copy');
  });

export const findEditedCopies = (folder: Folder): string[] =>
  [...ALL_PATHS].filter((path) => originOf(readAsset(folder, path) ?? '') === 'edited copy');
