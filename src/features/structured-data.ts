import { html, render } from 'lit';
import { breadcrumbList, scriptText, type BreadcrumbList } from '../core/output/breadcrumb-list.js';
import { findLists, saysTheSame } from '../core/output/read-json-ld.js';
import { keywordOf } from '../core/text.js';
import type { Behaviour } from '../elements/behaviour.js';
import { use } from '../elements/features.js';
import type { Snapshot } from '../elements/snapshot.js';
import type { View } from '../elements/view.js';
import { claimsOn } from './claims.js';
import { followPage } from './page-watcher.js';

const TYPE = 'application/ld+json';
/** The type of another owner's list while ours stands. It also marks it through a page cache. */
const OFF_TYPE = 'text/bc-trail-off';
const OWN_MARK = 'data-bc-trail';

function createScript(text: string): Element | null {
  const fragment = document.createDocumentFragment();
  // A script from a template is inert for good, so Trusted Types lets it have text.
  // eslint-disable-next-line lit/no-invalid-html -- An end tag would end an inline bundle too.
  render(html`<script type="application/ld+json" data-bc-trail="" />`, fragment);
  fragment.lastElementChild?.append(text);
  return fragment.lastElementChild;
}

interface Claim {
  /** Trails that share a stack share a list. */
  readonly stack: object;
  readonly list: BreadcrumbList;
  readonly page: string;
}

/** Gives a document one list for each claim. It never detaches a script of the page's. */
function writeLists(document: Document, claims: Iterable<Claim>): void {
  const scripts = [...document.getElementsByTagName('script')].filter(
    ({ type }) => type === OFF_TYPE || keywordOf(type) === TYPE,
  );
  const foreign = scripts.filter((script) => !script.hasAttribute(OWN_MARK));
  const byStack = new Map([...claims].map((claim) => [claim.stack, claim]));
  const missing = new Set<string>();
  const agreeing = new Set<Element>();
  for (const { list, page } of byStack.values()) {
    const twin = foreign.find((script) =>
      findLists(script.text).lists.some((one) => saysTheSame(one, list, page)),
    );
    if (twin) agreeing.add(twin);
    else missing.add(scriptText(list));
  }

  for (const script of foreign) {
    const isOff = byStack.size > 0 && findLists(script.text).isStandalone && !agreeing.has(script);
    if (isOff !== (script.type === OFF_TYPE)) script.type = isOff ? OFF_TYPE : TYPE;
  }
  for (const script of scripts)
    if (script.hasAttribute(OWN_MARK) && !missing.delete(script.text)) script.remove();
  for (const text of missing) document.head?.append(createScript(text) ?? '');
}

const claimList = claimsOn<Claim>(
  'script',
  (document, claims) => () => writeLists(document, claims.values()),
);

/** Keeps the document's JSON-LD in step with a trail that has `structured-data`. */
function keepJsonLd(view: View): Behaviour {
  const { host } = view;
  let written: Snapshot | undefined;
  // A relative link leads elsewhere from each address.
  followPage(host);
  return {
    hostUpdated() {
      if (view.snapshot === written) return;
      written = view.snapshot;
      const { context, usualTrail } = written;
      const place = context?.page;
      const list = host.structuredData && breadcrumbList(usualTrail);
      claimList(
        host,
        list && place ? { stack: host.stack, list, page: place.url.href } : undefined,
      );
    },
  };
}

use({
  name: 'structured-data',
  create: keepJsonLd,
});
