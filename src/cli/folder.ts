import * as fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { threadId } from 'node:worker_threads';
import { mistake } from '../core/errors/errors.js';
import type { Report } from './report.js';

export const MAX_PAGE_MEGABYTES = 20;

const MAX_PAGE_BYTES = MAX_PAGE_MEGABYTES * 1e6;
/** Earlier releases may have taken a page past the limit by this much. */
const ROOM_FOR_A_TRAIL = 1e6;
const ANY_WRITE_PERMISSION = 0o222;

const PAGE_FILE = /\.x?html?$/i;
const NOT_THE_SITE = /^(\.git|node_modules)$/;
const TEMPORARY_FILE = /^\.bc-trail-[\d-]+\.tmp$/;

/** Writes beside the file and then renames, so that no one ever sees half of it. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const temporary = join(dirname(path), `.bc-trail-${process.pid}-${threadId}.tmp`);
  const old = fs.lstatSync(path, { throwIfNoEntry: false });
  // "wx" refuses a link that waits under that name.
  const file = fs.openSync(temporary, 'wx');
  try {
    try {
      fs.writeFileSync(file, bytes);
      if (old?.isFile()) fs.fchmodSync(file, old.mode);
      if (old?.isFile() && process.getuid?.() === 0) fs.fchownSync(file, old.uid, old.gid);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** The built site on disk. Paths are from its root, with forward slashes. It follows no link. */
export class Folder {
  readonly root: string;
  /** The symbolic links to a page beside them, with that page. `findPages` fills it. */
  readonly aliases = new Map<string, string>();
  /** What a killed run has left. */
  readonly #leftovers: string[] = [];

  constructor(path: string) {
    if (!fs.statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw mistake('There is no such folder. Build the site first, and name its output folder.');
    this.root = fs.realpathSync(path);
  }

  /** In a fixed order, so that every run reports and writes the same. */
  findPages(report: Report, isExcluded: (path: string) => boolean = () => false): string[] {
    const pages: string[] = [];
    const folders = [''];
    for (const folder of folders) {
      try {
        for (const entry of fs.readdirSync(join(this.root, folder), { withFileTypes: true })) {
          const path = folder + entry.name;
          if (TEMPORARY_FILE.test(entry.name)) this.#leftovers.push(path);
          else if (this.#isMisnamed(path, entry)) {
            if (!isExcluded(path))
              report.fail(path, 'Its name is not in UTF-8, so it was skipped. Rename it.');
          } else if (entry.isSymbolicLink()) {
            if (!isExcluded(path)) this.#noteLink(path, report);
          } else if (entry.isDirectory() && !NOT_THE_SITE.test(entry.name))
            folders.push(`${path}/`);
          else if (PAGE_FILE.test(path)) pages.push(path);
        }
      } catch (error) {
        report.fail(folder, error);
      }
    }
    if (!pages.length)
      throw mistake('It has no HTML pages. Name the output folder of the built site.');
    return pages.sort();
  }

  removeLeftovers(): void {
    for (const path of this.#leftovers) fs.rmSync(join(this.root, path), { force: true });
  }

  has(path: string): boolean {
    return !!fs.lstatSync(join(this.root, path), { throwIfNoEntry: false });
  }

  hasFolder(path: string): boolean {
    return !!fs.lstatSync(join(this.root, path), { throwIfNoEntry: false })?.isDirectory();
  }

  /** `isUndoing` also reads a page that its trail has taken past the limit. */
  read(path: string, isUndoing = false): Buffer {
    const stats = fs.lstatSync(join(this.root, path));
    if (!stats.isFile()) throw mistake('It is not a plain file, so it was skipped.');
    if (stats.size > MAX_PAGE_BYTES + (isUndoing ? ROOM_FOR_A_TRAIL : 0))
      throw mistake(`It is larger than ${MAX_PAGE_MEGABYTES} MB, so it was skipped.`);
    return fs.readFileSync(join(this.root, path));
  }

  /** Throws if a file may not get these bytes. Renaming over it would ask for no permission. */
  checkWrite(path: string, bytes: Uint8Array): void {
    const old = fs.lstatSync(join(this.root, path));
    if (!(old.mode & ANY_WRITE_PERMISSION))
      throw mistake('It is read-only, so it was skipped. Make it writable, or exclude it.');
    if (bytes.length > Math.max(MAX_PAGE_BYTES, old.size))
      throw mistake(
        `Its trail would make it larger than ${MAX_PAGE_MEGABYTES} MB, so it was skipped.`,
      );
  }

  write(path: string, bytes: Uint8Array): void {
    writeAtomically(join(this.root, path), bytes);
  }

  /** Takes the file's folder with it, if that is then empty. */
  remove(path: string): void {
    const file = join(this.root, path);
    fs.rmSync(file);
    if (!fs.readdirSync(dirname(file)).length) fs.rmdirSync(dirname(file));
  }

  /** Makes a folder at the top, unless it is there. */
  makeFolder(name: string): void {
    const path = join(this.root, name);
    const stats = fs.lstatSync(path, { throwIfNoEntry: false });
    if (!stats) fs.mkdirSync(path);
    else if (!stats.isDirectory())
      throw mistake(`${name} is a file or a link, where a folder is needed. Move it away.`);
  }

  /** Node reads such a name with replacement characters, by which it cannot open the file. */
  #isMisnamed(path: string, entry: fs.Dirent): boolean {
    const matters = entry.isDirectory() || PAGE_FILE.test(path);
    return matters && entry.name.includes('\ufffd') && !this.has(path);
  }

  /** A link that stays inside the folder costs nothing: its target is a page in its own right. */
  #noteLink(path: string, report: Report): void {
    const full = join(this.root, path);
    if (!fs.existsSync(full)) return;
    const target = fs.realpathSync(full);
    if (!PAGE_FILE.test(path) && !fs.statSync(full).isDirectory()) return;
    if (!(target + sep).startsWith(this.root + sep))
      report.warn('link', path, 'It is a link that leads out of the folder, so it was left alone.');
    else if (dirname(target) === dirname(full))
      this.aliases.set(path, path.replace(/[^/]*$/, '') + basename(target));
  }
}
