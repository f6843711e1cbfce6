import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt, mistake, quote } from '../core/errors.js';
import {
  applyEdits,
  editsFor,
  SCRIPT_PATH,
  STYLESHEET_PATH,
  type EditOptions,
} from './edit-page.js';
import { Folder, writeAtomically } from './folder.js';
import { checksumOf, readPage } from './read-page.js';
import { count, type Report } from './report.js';
import { SiteTree, type SitePage } from './site-tree.js';
import { sitemapJson } from './sitemap-file.js';

export interface BuildOptions extends EditOptions {
  readonly folder: string;
  readonly sitemap: string | undefined;
  readonly check: boolean;
}

const DIST = dirname(dirname(fileURLToPath(import.meta.url)));

/** Parses each page once, and keeps only its facts. */
function readSite(folder: Folder, options: BuildOptions, report: Report): SiteTree {
  const paths = folder.findPages(report);
  if (!paths.length)
    throw mistake('It has no HTML pages. Name the output folder of the built site.');
  const pages = paths.map((path, i) => {
    report.progress('Reading', i + 1, paths.length);
    const facts = attempt(
      () => readPage(folder.read(path), options.insert),
      (error) => report.fail(path, error),
    );
    return { path, facts };
  });
  return new SiteTree(pages, options.site, report);
}

function writeSitemap(tree: SiteTree, file: string, { check }: BuildOptions, report: Report): void {
  const json = sitemapJson(tree);
  if (existsSync(file) && readFileSync(file, 'utf8') === json) return;
  if (!check) {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, Buffer.from(json));
  }
  report.changed(file);
}

function copyAsset(folder: Folder, path: string, { check }: BuildOptions, report: Report): void {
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

function updatePage(
  folder: Folder,
  page: SitePage,
  tree: SiteTree,
  options: BuildOptions,
  report: Report,
): void {
  const { path, facts } = page;
  if (!facts) return;
  const bytes = folder.read(path);
  if (checksumOf(bytes) !== facts.checksum)
    throw mistake('It changed while the command ran, so it was skipped. Run the command again.');
  const edited = applyEdits(bytes, editsFor(page, facts, tree, options), facts.encoding);
  if (edited.equals(bytes)) return;
  if (!options.check) folder.write(path, edited);
  report.changed(path);
}

function updatePages(folder: Folder, tree: SiteTree, options: BuildOptions, report: Report): void {
  const { insert, check } = options;
  const pages = tree.pages.filter(
    ({ facts }) => facts?.trails.length || facts?.insertAt !== undefined,
  );
  if (!check) folder.removeLeftovers();
  // First, so that no page ever links to a file that is missing.
  if (insert && pages.length)
    for (const path of [STYLESHEET_PATH, SCRIPT_PATH]) copyAsset(folder, path, options, report);

  for (const [i, page] of pages.entries()) {
    report.progress('Writing', i + 1, pages.length);
    attempt(
      () => updatePage(folder, page, tree, options, report),
      (error) => report.fail(page.path, error),
    );
  }
  for (const { path, facts } of insert ? tree.pages : []) {
    if (facts && !facts.hasTrail && facts.insertAt === undefined)
      report.warn(path, `It got no trail: no element that can hold one matches ${quote(insert)}.`);
  }
  const hint =
    pages.length || insert
      ? ''
      : ' Add <bc-trail auto></bc-trail> to your layout, or use --insert <selector>.';
  report.summarize(
    `Read ${count(tree.pages.length, 'page')}, ${pages.length.toLocaleString('en')} with a trail.${hint}`,
  );
}

export function build(options: BuildOptions, report: Report): void {
  const folder = new Folder(options.folder);
  const tree = readSite(folder, options, report);
  const { sitemap } = options;
  if (!sitemap) return updatePages(folder, tree, options, report);
  attempt(
    () => writeSitemap(tree, sitemap, options, report),
    (error) => report.fail(sitemap, error),
  );
  report.summarize(`Read ${count(tree.pages.length, 'page')} for ${sitemap}.`);
}
