import { depthBelow } from '../address/address.js';
import type { Page } from '../address/page.js';
import { parsePattern } from '../address/patterns.js';
import { checkCrumb } from '../crumb/check.js';
import { PENDING_LABEL, type ResolvedCrumb } from '../crumb/types.js';
import { wrongValue } from '../errors/errors.js';
import { IN_BROWSER, isObject } from '../guards.js';
import { pageWide } from '../options/page-wide.js';
import { notifyTrails } from '../options/settings.js';
import { isGuessedLabel } from './guess-label.js';

const WHERE = 'The call to nameCrumb()';

export interface CrumbName {
  readonly path: string;
  /** Missing while it is on its way. */
  readonly label: string | undefined;
}

/** What `nameCrumb` has been given. Oldest first, so that the latest wins. */
export const pageNames = pageWide('names', () => new Set<CrumbName>());

function renamed(
  crumb: ResolvedCrumb,
  { path, label }: CrumbName,
  { locale }: Page,
): ResolvedCrumb {
  const pending = label === undefined;
  // Meanwhile a label that says more than the address stays.
  const isGuess = isGuessedLabel(crumb.label, path, locale);
  const standIn = crumb.given.init.placeholder ?? (isGuess ? PENDING_LABEL : crumb.label);
  return {
    ...crumb,
    label: label ?? standIn,
    content: undefined,
    pending,
    provisional: pending,
    guessed: false,
    isNamed: true,
  };
}

export function applyName(crumbs: ResolvedCrumb[], name: CrumbName, page: Page): ResolvedCrumb[] {
  const index = crumbs.findIndex(({ given, url }, i) => {
    // A last crumb without a link stands for the page.
    const path = given.path ?? (url ? page.pathOf(url) : i === crumbs.length - 1 && page.path);
    return path && !given.skipped && depthBelow(name.path, path) === 0;
  });
  return crumbs.map((crumb, i) => (i === index ? renamed(crumb, name, page) : crumb));
}

/**
 * Names the crumb of `path`, from `base`, in every trail of the page. While `label` is `undefined`,
 * that crumb is pending. Gives the function that takes the name back. On a server it does nothing.
 */
export function nameCrumb(path: string, label: string | number | null | undefined): () => void {
  if (isObject(label)) throw wrongValue(WHERE, 'label', label, 'text');
  checkCrumb({ label: label ?? PENDING_LABEL }, WHERE);
  const name = { path: parsePattern(path, WHERE, 'path'), label: label?.toString() };
  if (IN_BROWSER) pageNames.add(name);
  notifyTrails();
  return () => {
    pageNames.delete(name);
    notifyTrails();
  };
}
