import * as fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { attempt, mistake } from '../core/errors/errors.js';
import {
  checkWritable,
  makeFolders,
  TEMPORARY_FILE,
  writeAtomically,
  type Access,
} from './files.js';
import type { Report } from './report.js';

export const MAX_PAGE_MEGABYTES = 20;

const MAX_PAGE_BYTES = MAX_PAGE_MEGABYTES * 1e6;
/** Earlier releases may have taken a page past the limit by this much. */
const ROOM_FOR_A_TRAIL = 1e6;

const PAGE_FILE = /\.x?html?$/i;
const NOT_THE_SITE = /^(\.git|node_modules)$/;
/** Where generators usually put a site, the likeliest first. */
const OUTPUT_FOLDERS = ['dist', '_site', 'public', 'build', 'out', 'site', 'www', 'docs'];

/** Such as `.venv/` or `.drafts/`, which servers do not publish. */
export const isDotPath = (path: string): boolean => /(^|\/)\./.test(path);

/** The built site on disk. Paths are from its root, with forward slashes. It follows no link. */
export class Folder {
  readonly root: string;
  /** The symbolic links to a page beside them, with that page. `findPages` fills it. */
  readonly aliases = new Map<string, string>();
  /** What a killed run has left. */
  readonly #leftovers: string[] = [];

  /** That of a page, for the files that the command adds. `findPages` sets it. */
  access!: Access;

  constructor(path: string) {
    if (!fs.statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw mistake('There is no such folder. Build the site first, and name its output folder.');
    this.root = fs.realpathSync(path);
  }

  /** Throws if this is the project that a site is built from. */
  refuseProject(name: string): void {
    const hasHome = (folder: string): boolean =>
      ['index.html', 'index.htm', 'index.xhtml'].some((file) =>
        fs.existsSync(join(this.root, folder, file)),
      );
    if (!this.has('package.json') || hasHome('')) return;
    const output = [...OUTPUT_FOLDERS, ...fs.readdirSync(this.root)].find(
      (one) => !isDotPath(one) && hasHome(one),
    );
    const advice = output
      ? `You may mean ${join(name, output)}.`
      : 'Build the site, and name its output folder.';
    throw mistake(
      `Nothing was changed: it has a package.json and no index.html, so it looks like a project and not its built site. ${advice} If it is the site, name its "home" in the configuration.`,
    );
  }

  /** In a fixed order, so that every run reports and writes the same. Nothing is reported of excluded paths. */
  findPages(report: Report, isExcluded: (path: string) => boolean, withDotPaths = false): string[] {
    const pages: string[] = [];
    const folders = [''];
    for (const folder of folders) {
      try {
        for (const entry of fs.readdirSync(join(this.root, folder), { withFileTypes: true })) {
          const path = folder + entry.name;
          if (TEMPORARY_FILE.test(entry.name)) this.#leftovers.push(path);
          else if (isDotPath(entry.name) && !withDotPaths) continue;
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
        if (!isDotPath(folder)) report.fail(folder, error);
      }
    }
    if (!pages.length)
      throw mistake('It has no HTML pages. Name the output folder of the built site.');
    this.access = fs.lstatSync(
      join(this.root, pages.includes('index.html') ? 'index.html' : pages[0]!),
    );
    return pages.sort();
  }

  removeLeftovers(): void {
    for (const path of this.#leftovers) fs.rmSync(join(this.root, path), { force: true });
  }

  has(path: string): boolean {
    return !!this.#statOf(path);
  }

  hasFolder(path: string): boolean {
    return !!this.#statOf(path)?.isDirectory();
  }

  /** `isUndoing` also reads a page that its trail has taken past the limit. */
  read(path: string, isUndoing = false): Buffer {
    const stats = fs.lstatSync(join(this.root, path));
    if (!stats.isFile()) throw mistake('It is not a plain file, so it was skipped.');
    if (stats.size > MAX_PAGE_BYTES + (isUndoing ? ROOM_FOR_A_TRAIL : 0))
      throw mistake(`It is larger than ${MAX_PAGE_MEGABYTES} MB, so it was skipped.`);
    return fs.readFileSync(join(this.root, path));
  }

  /** Throws if a file may not get these bytes. */
  checkWrite(path: string, bytes: Uint8Array): void {
    checkWritable(join(this.root, path));
    if (bytes.length > MAX_PAGE_BYTES && bytes.length > fs.lstatSync(join(this.root, path)).size)
      throw mistake(
        `Its trail would make it larger than ${MAX_PAGE_MEGABYTES} MB, so it was skipped.`,
      );
  }

  write(path: string, bytes: Uint8Array): void {
    writeAtomically(join(this.root, path), bytes, this.access);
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
    if (!stats) makeFolders(path, this.access);
    else if (!stats.isDirectory())
      throw mistake(`${name} is a file or a link, where a folder is needed. Move it away.`);
  }

  /** Nothing also for a path that no file could have, as a glob may be. */
  #statOf(path: string): fs.Stats | undefined {
    return attempt(
      () => fs.lstatSync(join(this.root, path), { throwIfNoEntry: false }),
      () => {},
    );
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
