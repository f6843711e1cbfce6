import type { Attributes } from '../../core/crumb/types.js';
import { scriptText } from '../../core/output/breadcrumb-list.js';
import { landmarkAttributes } from '../../core/output/element-markup.js';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import { structuredData } from '../../core/output/structured-data.js';
import { mergeByAddress } from '../../core/resolve/merge.js';
import { element, startTag } from '../../server/html.js';
import { renderItem } from '../../server/render-item.js';
import { planOf } from '../../server/render-options.js';
import { resolveNow } from '../../server/resolve-now.js';
import { encodePath, UNKNOWN_SITE } from '../site/addresses.js';
import { SCRIPT_PATHS, STYLESHEET_PATH, type ScriptName } from '../assets.js';
import { bytesPerUnit, encodeMarkup, type Encoding } from '../page/encoding.js';
import type { Span } from '../page/parsed-page.js';
import { localeOf, type PageFacts, type SitePage } from '../page/read-page.js';
import type { SiteLinks } from '../site/site-links.js';
import type { SiteTree } from '../site/site-tree.js';
import { INSERTED, type TrailPlace } from '../page/trail-places.js';

/** Puts `html` in the place of a span of the page. */
export interface Edit extends Span {
  readonly html: string;
}

export interface EditOptions {
  readonly site: URL | undefined;
  /** A selector, or `auto`. */
  readonly insert: string | undefined;
  readonly script: ScriptName;
}

interface BuiltCrumb {
  readonly label: string;
  readonly href: string | undefined;
}

const MARKED = { attributes: { [BUILT_ATTRIBUTE]: true } };

const insertion = (at: number, html: string): Edit => ({ start: at, end: at, html });

const removal = ({ start, end }: Span): Edit => ({ start, end, html: '' });

/** Each crumb's HTML, from the server's renderer. */
function renderCrumbs(crumbs: readonly BuiltCrumb[], linkCurrent: boolean): string[] {
  const options = { item: MARKED, linkCurrent };
  const plan = planOf(options);
  const trail = resolveNow(crumbs, options, plan.options);
  return trail.trail.map((resolved, index, all) =>
    renderItem(resolved, plan, { separator: '', isLast: index === all.length - 1, index, trail }),
  );
}

/** The attributes that the command adds to a trail, with its mark first. It leaves the author's own alone. */
function addedAttributes(page: SitePage, mark: string, place?: TrailPlace): Attributes {
  const landmark = landmarkAttributes(true, place?.label, localeOf(page), console.error);
  const isOwn = (name: string): boolean => !!place?.ownAttributes.includes(name);
  // With a role of its author's, it may be no landmark to name.
  const added = Object.entries({ [BUILT_ATTRIBUTE]: mark, ...landmark }).filter(
    ([name]) => !isOwn(name) && !(name === 'aria-label' && isOwn('role')),
  );
  return Object.fromEntries(added);
}

function renderJsonLd(page: SitePage, tree: SiteTree, site: URL): string {
  const list = structuredData(
    tree.trailOf(page).map((node) => ({
      label: tree.nameOf(node, localeOf(page)),
      href: node.page && site.href + tree.links.publicPath(node.page),
    })),
  );
  if (!list) return '';
  // A script knows no character references, but in XHTML it would take these for markup.
  const ascii = scriptText(list).replace(
    /[^ -~]|[&>]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return element('script', { type: 'application/ld+json', [BUILT_ATTRIBUTE]: true }, ascii);
}

/** Replaces what the last run wrote. An author's crumb takes the place of the one with its address. */
function fillTrail(
  place: TrailPlace,
  crumbs: readonly BuiltCrumb[],
  page: SitePage,
  links: SiteLinks,
): Edit[] {
  const rendered = renderCrumbs(crumbs, place.linkCurrent).map((html, i) => ({
    html,
    href: crumbs[i]?.href,
  }));
  const merged = mergeByAddress<(typeof rendered)[number] | TrailPlace['written'][number]>(
    place.written,
    rendered,
    ({ href }) => {
      const target = href === undefined ? undefined : links.pageAt(href, page);
      return target && new URL(encodePath(target.path), UNKNOWN_SITE);
    },
  );

  const attributes = startTag('', addedAttributes(page, '', place)).slice(1, -1);
  const edits = [{ ...place.attributes, html: attributes }, ...place.built.map(removal)];
  let at = place.contentStart;
  let run: string[] = [];
  for (const crumb of merged) {
    if ('html' in crumb) run.push(crumb.html);
    else {
      edits.push(insertion(at, run.join(' ')));
      [at, run] = [crumb.end, []];
    }
  }
  return [...edits, insertion(at, run.join(' '))];
}

function renderAssetLinks(
  page: SitePage,
  facts: PageFacts,
  links: SiteLinks,
  script: ScriptName,
): string {
  // Closed, in case the page is XHTML.
  const stylesheet = startTag('link', {
    rel: 'stylesheet',
    href: links.toFile(STYLESHEET_PATH, page),
  }).replace(/>$/, ' />');
  const charset = bytesPerUnit(facts.encoding) > 1 && 'utf-8';
  const scripts = SCRIPT_PATHS[script].map((path) =>
    element('script', { defer: true, src: links.toFile(path, page), charset }, ''),
  );
  return (facts.hasOwnStylesheet ? '' : stylesheet) + (facts.hasOwnScript ? '' : scripts.join(''));
}

/** Takes out all that an earlier run has put into a page that is to have no trail. */
export const undoEdits = ({ trails, builtLists, builtAssets }: PageFacts): Edit[] =>
  [
    ...trails.flatMap((place) => (place.isInserted ? place : [place.attributes, ...place.built])),
    ...builtLists,
    ...builtAssets,
  ].map(removal);

/** What gives a page its trails. `insertAt` is where a new one goes, if any. */
export function editsFor(
  page: SitePage,
  facts: PageFacts,
  tree: SiteTree,
  insertAt: number | undefined,
  { site, insert, script }: EditOptions,
): Edit[] {
  const { links } = tree;
  const { headEnd, trails } = facts;
  const crumbs = tree.trailOf(page).map((node) => ({
    label: tree.nameOf(node, localeOf(page)),
    href: node.page && links.toPage(node.page, page),
  }));
  // In the head: a router that swaps the content would run it as a script.
  const jsonLd = site && !facts.breadcrumb?.isList ? renderJsonLd(page, tree, site) : '';
  const edits = [
    ...[...facts.builtLists, ...(insert ? facts.builtAssets : [])].map(removal),
    insertion(
      Math.min(headEnd, ...(insert ? [] : facts.builtAssets.map(({ start }) => start))),
      jsonLd,
    ),
    insertion(headEnd, insert ? renderAssetLinks(page, facts, links, script) : ''),
    ...trails.flatMap((place) =>
      place.isInserted ? removal(place) : fillTrail(place, crumbs, page, links),
    ),
  ];
  if (insertAt === undefined) return edits;
  const attributes = { auto: true, ...addedAttributes(page, INSERTED) };
  return [
    ...edits,
    insertion(insertAt, element('bc-trail', attributes, renderCrumbs(crumbs, false).join(' '))),
  ];
}

/** Every byte outside the edits stays. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[], encoding: Encoding): Buffer {
  const unit = bytesPerUnit(encoding);
  const pieces: Buffer[] = [];
  let copiedTo = 0;
  for (const { start, end, html } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(bytes.subarray(copiedTo, start * unit), encodeMarkup(html, encoding));
    copiedTo = Math.max(copiedTo, end * unit);
  }
  return Buffer.concat([...pieces, bytes.subarray(copiedTo)]);
}
