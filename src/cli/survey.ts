import { isString } from '../core/guards.js';
import type { Folder } from './folder.js';
import { isOlderSite } from './page/marks.js';
import type { SitePage } from './page/read-page.js';
import type { Report } from './report.js';
import type { Settings } from './settings/settings.js';
import { Globs } from './site/globs.js';
import { Rules } from './site/rules.js';
import { SiteContents } from './site/site-contents.js';
import { SiteLinks } from './site/site-links.js';
import { SiteTree } from './site/site-tree.js';
import { inThreads } from './threads/in-threads.js';

/** A site as it has been read, before anything is written. */
export interface Survey {
  /** Also those that are no pages. */
  readonly files: readonly SitePage[];
  readonly tree: SiteTree;
  readonly contents: SiteContents;
  /** An earlier release has built it. */
  readonly isOlder: boolean;
}

export async function survey(folder: Folder, settings: Settings, report: Report): Promise<Survey> {
  const { placement, menu, labelFrom, exclude, site } = settings;
  if (settings.home === undefined) folder.refuseProject(settings.folder);
  const excluded = new Globs(folder, exclude);
  const isExcluded = (path: string): boolean => excluded.includes(path);
  const inputs = folder.findPages(report, isExcluded);
  const outcomes = await inThreads(
    folder,
    { job: 'read', inputs, shared: { placement, menu, labelFrom } },
    report,
  );
  const hasFrameset = outcomes.some((one) => !isString(one) && one.isFrameset);
  const files = inputs.map((path, i): SitePage => {
    const outcome = outcomes[i];
    if (isString(outcome) && !isExcluded(path)) report.fail(path, outcome);
    let facts = isString(outcome) ? undefined : outcome;
    // Without a frameset, a link's target is a window.
    if (facts?.noPage === 'menu frame' && !hasFrameset) facts = { ...facts, noPage: undefined };
    return { path, facts, isExcluded: isExcluded(path) };
  });
  const included = files.filter((file) => !file.isExcluded);
  const links = new SiteLinks(included, folder.aliases, site, settings.links);
  const rules = new Rules(folder, settings, files, links, report);
  const contents = new SiteContents(folder, included, links, rules, report);
  return {
    files,
    contents,
    tree: new SiteTree(files, links, rules, contents, report),
    isOlder: isOlderSite(files.map(({ facts }) => facts)),
  };
}
