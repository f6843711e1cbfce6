import { attempt } from '../core/errors/errors.js';
import { warnOfDoubts } from './doubts.js';
import { fatesOf } from './fate.js';
import { Folder } from './folder.js';
import { localeOf } from './page/read-page.js';
import { count, type Report } from './report.js';
import type { Settings } from './settings/settings.js';
import type { SiteTree, TreeNode } from './site/site-tree.js';
import { describeParents } from './summary.js';
import { survey } from './survey.js';

/** The roots are the children of `undefined`. */
type Children = Map<TreeNode | undefined, Set<TreeNode>>;

function childrenOf(tree: SiteTree, report: Report): Children {
  const children: Children = new Map();
  for (const page of tree.pages) {
    const trail = attempt(
      () => tree.trailOf(page),
      (error) => report.fail(page.path, error),
    );
    for (const node of trail ?? [])
      children.set(node.parent, (children.get(node.parent) ?? new Set<TreeNode>()).add(node));
  }
  return children;
}

function describe(node: TreeNode, tree: SiteTree): string {
  const { page, parent, source } = node;
  const name = tree.nameOf(node, page ? localeOf(page) : 'en');
  return `${name}  (${page?.path ?? 'a group'}${parent && source ? `, from ${source}` : ''})`;
}

function draw(tree: SiteTree, children: Children, parent?: TreeNode, indent = ''): string[] {
  return [...(children.get(parent) ?? [])].flatMap((node, i, all) => {
    const isLast = i === all.length - 1;
    const [branch, below] = !parent ? ['', ''] : isLast ? ['└─ ', '   '] : ['├─ ', '│  '];
    return [indent + branch + describe(node, tree), ...draw(tree, children, node, indent + below)];
  });
}

/** `bc-trail tree` */
export async function tree(settings: Settings, report: Report): Promise<void> {
  const site = await survey(new Folder(settings.folder), settings, report);
  const { pages } = site.tree;
  const fates = fatesOf(site.files, site.tree, settings.placement);
  // Without a place for trails, that a page has none yet says nothing of it.
  const leftOut = fates
    .filter(({ page, leftAlone }) => (settings.placement ? leftAlone : site.tree.noPageKind(page)))
    .map(({ page, leftAlone }) => `  ${page.path}: ${leftAlone}`);
  report.show([
    ...draw(site.tree, childrenOf(site.tree, report)),
    ...(leftOut.length ? ['', 'These get no trail:', ...leftOut] : []),
    '',
  ]);
  warnOfDoubts(site, fates, settings.placement, report);
  report.summarize(
    `Read ${count(site.files.length, 'page')}.`,
    describeParents(pages, site.tree),
    false,
  );
}
