import type { Attributes } from '../../core/crumb/types.js';
import { scriptText } from '../../core/output/breadcrumb-list.js';
import { landmarkAttributes } from '../../core/output/element-markup.js';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import { structuredData } from '../../core/output/structured-data.js';
import { parseFlag } from '../../core/text.js';
import { mergeByAddress } from '../../core/resolve/merge.js';
import { element, startTag } from '../../server/html.js';
import { renderItem } from '../../server/render-item.js';
import { planOf } from '../../server/render-options.js';
import { resolveNow } from '../../server/resolve-now.js';
import { encodePath, UNKNOWN_SITE } from '../site/addresses.js';
import { SCRIPT_PATHS, STYLESHEET_PATH, type ScriptName } from '../assets.js';
import type { Fate } from '../fate.js';
import { bytesPerUnit } from '../page/encoding.js';
import {
  ASSET_ATTRIBUTE,
  FILLED,
  HIDING_ATTRIBUTES,
  INSERTED,
  type TrailPlace,
} from '../page/marks.js';
import { localeOf, type PageFacts, type SitePage } from '../page/read-page.js';
import type { Settings } from '../settings/settings.js';
import type { SiteLinks } from '../site/site-links.js';
import type { SiteTree } from '../site/site-tree.js';
import type { Survey } from '../survey.js';
import { assetSpans, insertion, removal, type Edit } from './edits.js';

interface BuiltCrumb {
  readonly label: string;
  readonly href: string | undefined;
  readonly attributes?: Attributes;
}

const MARKED = { attributes: { [BUILT_ATTRIBUTE]: true } };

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
function addedAttributes(
  page: SitePage,
  mark: string,
  place: Pick<TrailPlace, 'label' | 'ownAttributes'>,
): Attributes {
  const landmark = landmarkAttributes(true, place.label, localeOf(page), console.error);
  const isOwn = (name: string): boolean => place.ownAttributes.includes(name);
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

  const attributes = startTag('', addedAttributes(page, FILLED, place)).slice(1, -1);
  const edits = [
    insertion(place.attributesEnd, attributes),
    ...[...place.addedAttributes, ...place.built].map(removal),
  ];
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
  isOlderSite: boolean,
): string {
  const marked = { [ASSET_ATTRIBUTE]: true };
  // Closed, in case the page is XHTML.
  const stylesheet = startTag('link', {
    rel: 'stylesheet',
    href: links.toFile(STYLESHEET_PATH, page),
    ...marked,
  }).replace(/>$/, ' />');
  const charset = bytesPerUnit(facts.encoding) > 1 && 'utf-8';
  const scripts = SCRIPT_PATHS[script].map((path) =>
    element('script', { defer: true, src: links.toFile(path, page), charset, ...marked }, ''),
  );
  const hasScript = facts.hasOwnScript || (facts.hasOlderScript && !isOlderSite);
  return (facts.hasOwnStylesheet ? '' : stylesheet) + (hasScript ? '' : scripts.join(''));
}

function renderTrail(
  page: SitePage,
  crumbs: readonly BuiltCrumb[],
  given: Attributes = {},
): string {
  const label = typeof given.label === 'string' ? given.label : undefined;
  const added = addedAttributes(page, INSERTED, { label, ownAttributes: [] });
  const content = renderCrumbs(crumbs, parseFlag(given['link-current'])).join(' ');
  return element('bc-trail', { auto: true, ...given, ...added }, content);
}

/** The JSON-LD, and the links to the stylesheet and the scripts. */
function headEdits(
  { page, facts }: Fate,
  { tree, isOlder }: Survey,
  { site, placement, script }: Settings,
): Edit[] {
  const { headEnd, builtLists } = facts;
  const assets = assetSpans(facts, isOlder);
  const removals = [...builtLists, ...(placement ? assets : [])].map(removal);
  if (headEnd === undefined) return removals;
  // In the head: a router that swaps the content would run it as a script.
  const jsonLd = site && !facts.breadcrumb?.isList ? renderJsonLd(page, tree, site) : '';
  if (placement) {
    const links = renderAssetLinks(page, facts, tree.links, script, isOlder);
    return [...removals, insertion(headEnd, jsonLd + links)];
  }
  return [...removals, insertion(Math.min(headEnd, ...assets.map(({ start }) => start)), jsonLd)];
}

/** What gives a page its trails. */
export function editsFor(fate: Fate, site: Survey, settings: Settings): Edit[] {
  const { page, facts, place } = fate;
  const { tree } = site;
  const crumbs = tree.trailOf(page).map((node) => ({
    label: tree.nameOf(node, localeOf(page)),
    href: node.page && tree.links.toPage(node.page, page),
    // Or else the frameset would open inside its own frame.
    ...(node.page?.facts?.isFrameset && { attributes: { target: '_top' } }),
  }));
  return [
    ...headEdits(fate, site, settings),
    ...(settings.placement ? facts.hidings.map(removal) : []),
    ...facts.trails.flatMap((trail) =>
      trail.isInserted ? removal(trail) : fillTrail(trail, crumbs, page, tree.links),
    ),
    ...(place ? [insertion(place.at, renderTrail(page, crumbs, settings.attributes))] : []),
    ...(place?.hideAt === undefined ? [] : [insertion(place.hideAt, HIDING_ATTRIBUTES)]),
  ];
}
