import { scriptText } from '../core/breadcrumb-list.js';
import type { CrumbInit } from '../core/crumb.js';
import { BUILT_MARK } from '../core/present.js';
import { mergeByAddress } from '../core/resolve.js';
import { structuredData } from '../core/structured-data.js';
import { element, startTag } from '../server/html.js';
import { renderItem } from '../server/render-item.js';
import { planOf } from '../server/render-options.js';
import { resolveNow } from '../server/resolve-now.js';
import { bytesPerUnit, encodeMarkup, type Encoding } from './encoding.js';
import { publicPath, type PageLinks } from './links.js';
import type { PageFacts, Span, TrailPlace } from './read-page.js';
import { localeOf, type SitePage, type SiteTree } from './site-tree.js';

export const SCRIPT_PATH = 'bc-trail/bc-trail.min.js';
export const STYLESHEET_PATH = 'bc-trail/base.css';

/** Puts `html` in the place of a span of the page. */
export interface Edit extends Span {
  readonly html: string;
}

export interface EditOptions {
  readonly site: URL | undefined;
  readonly insert: string | undefined;
}

const MARKED = { attributes: { [BUILT_MARK]: true } };

const insertion = (at: number, html: string): Edit => ({ start: at, end: at, html });

/** Each crumb's HTML, from the server's renderer. */
function renderCrumbs(crumbs: readonly CrumbInit[], linkCurrent: boolean): string[] {
  const options = { item: MARKED, linkCurrent };
  const plan = planOf(options);
  const { trail } = resolveNow(crumbs, options, plan.options);
  return trail.map((resolved, i) =>
    renderItem(resolved, plan, { separator: '', isLast: i === trail.length - 1 }),
  );
}

function renderJsonLd(page: SitePage, tree: SiteTree, site: URL): string {
  const list = structuredData(
    tree.trailOf(page).map((one) => ({
      label: tree.labelOf(one, localeOf(page)),
      href: site.href + publicPath(one.path),
    })),
  );
  if (!list) return '';
  // A script knows no character references.
  const ascii = scriptText(list).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return element('script', { type: 'application/ld+json', [BUILT_MARK]: true }, ascii);
}

/** Replaces what the last run wrote. An author's crumb takes the place of the one with its address. */
function fillTrail(
  place: TrailPlace,
  crumbs: readonly { label: string; href: string }[],
  links: PageLinks,
  jsonLd: string,
): Edit[] {
  const rendered = renderCrumbs(crumbs, place.linkCurrent).map((html, i) => ({
    html,
    href: crumbs[i]?.href,
  }));
  const merged = mergeByAddress<(typeof rendered)[number] | TrailPlace['written'][number]>(
    place.written,
    rendered,
    ({ href }) => (href === undefined ? undefined : links.resolve(href)),
  );

  const edits = place.built.map((span) => ({ ...span, html: '' }));
  let at = place.contentStart;
  let run: string[] = [];
  for (const crumb of merged) {
    if ('html' in crumb) run.push(crumb.html);
    else {
      edits.push(insertion(at, run.join(' ')));
      [at, run] = [crumb.end, []];
    }
  }
  return [...edits, insertion(at, run.join(' ') + jsonLd)];
}

function renderAssetLinks(
  { hasScript, hasStylesheet, encoding }: PageFacts,
  links: PageLinks,
): string {
  // Closed, in case the page is XHTML.
  const stylesheet = startTag('link', {
    rel: 'stylesheet',
    href: links.to(STYLESHEET_PATH),
  }).replace(/>$/, ' />');
  const charset = bytesPerUnit(encoding) > 1 && 'utf-8';
  const script = element('script', { defer: true, src: links.to(SCRIPT_PATH), charset }, '');
  return (hasStylesheet ? '' : stylesheet) + (hasScript ? '' : script);
}

/** What gives a page its trails. */
export function editsFor(
  page: SitePage,
  facts: PageFacts,
  tree: SiteTree,
  { site, insert }: EditOptions,
): Edit[] {
  const links = tree.linksOf(page);
  const crumbs = tree
    .trailOf(page)
    .map((one) => ({ label: tree.labelOf(one, localeOf(page)), href: links.to(one.path) }));
  const jsonLd = site && !facts.hasOwnList ? renderJsonLd(page, tree, site) : '';
  const { insertAt, headEnd, trails } = facts;

  const edits = trails.flatMap((place, i) =>
    fillTrail(place, crumbs, links, i === 0 ? jsonLd : ''),
  );
  if (insertAt !== undefined)
    edits.push(
      insertion(
        insertAt,
        element('bc-trail', { auto: true }, renderCrumbs(crumbs, false).join(' ') + jsonLd),
      ),
    );
  const assetsAt = headEnd ?? insertAt ?? trails[0]?.start;
  if (insert && assetsAt !== undefined)
    edits.unshift(insertion(assetsAt, renderAssetLinks(facts, links)));
  return edits;
}

/** Every byte outside the edits stays. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[], encoding: Encoding): Buffer {
  const unit = bytesPerUnit(encoding);
  const pieces: Buffer[] = [];
  let copiedTo = 0;
  for (const { start, end, html } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(bytes.subarray(copiedTo, start * unit), encodeMarkup(html, encoding));
    copiedTo = end * unit;
  }
  return Buffer.concat([...pieces, bytes.subarray(copiedTo)]);
}
