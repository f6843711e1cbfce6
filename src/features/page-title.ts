import { collapseSpaces } from '../core/text.js';
import { use } from '../elements/features.js';
import type { Snapshot } from '../elements/snapshot.js';
import { claimsOn } from './claims.js';

/** More corrections than this in one task mean that another script insists on its title too. */
const MAX_CORRECTIONS = 5;

/** Owns a document's title while a trail asks for one. Of several trails, the latest wins. */
const claimTitle = claimsOn<string>('title', (document, claims) => {
  /** The title that the page set last, to come back to. */
  let pageTitle = '';
  let written: string | undefined;
  /** The `<title>` that writing made on a page without one. */
  let created: Element | undefined;
  let corrections = 0;
  /** Not those of SVG. */
  const elements = (): Element[] =>
    [...document.getElementsByTagName('title')].filter((title) => 'text' in title);

  function needsCorrection(): boolean {
    const isIntact = document.title === written && (!created || elements().length === 1);
    // A trail that has just left will say so itself.
    if (isIntact || ![...claims.keys()].some(({ isConnected }) => isConnected)) return false;
    if (corrections++ === 0) setTimeout(() => (corrections = 0));
    return corrections <= MAX_CORRECTIONS;
  }

  return (isCorrection) => {
    if (isCorrection && !needsCorrection()) return;
    const wanted = [...claims.values()].at(-1);
    // Once the page has written to it, it is the page's.
    if (collapseSpaces(created?.textContent) !== collapseSpaces(written)) created = undefined;
    if (created && (wanted === undefined || elements().length > 1)) {
      created.remove();
      created = undefined;
    }

    const hadElement = elements().length > 0;
    if (document.title !== written) pageTitle = document.title;
    const title = wanted ?? pageTitle;
    if (title !== document.title) document.title = title;
    if (!hadElement) created = elements()[0];
    written = wanted === undefined ? undefined : document.title;
  };
});

function fillTemplate(template: string, { trail }: Snapshot): string | undefined {
  const current = trail.find(({ crumb }) => crumb.current)?.crumb;
  const whole = trail
    .map(({ crumb }) => crumb.label)
    .reverse()
    .join(' ‹ ');
  return (
    current &&
    (template || '%s').replace(/%[st]/g, (code) => (code === '%s' ? current.label : whole))
  );
}

use({
  name: 'page-title',
  create: (view) => ({
    hostUpdated() {
      const { host, snapshot } = view;
      const { pageTitle } = host;
      claimTitle(host, pageTitle === undefined ? undefined : fillTemplate(pageTitle, snapshot));
    },
  }),
});
