import { depthBelow, segmentNames } from '../address/address.js';
import { checkCrumb } from '../crumb/check.js';
import type { Evaluated } from '../crumb/types.js';
import { wrongValue } from '../errors/errors.js';
import { isObject } from '../guards.js';
import { guessLabel } from './guess-label.js';
import type { Page } from '../address/page.js';
import { parsePattern } from '../address/patterns.js';
import { PENDING_LABEL } from './resolved.js';
import { notifyTrails, site, type Rename } from '../options/settings.js';

const WHERE = 'The call to nameCrumb()';

interface Name {
  readonly path: string;
  /** Missing while it is on its way. */
  readonly label: string | undefined;
}

function renamed<T extends Evaluated>(crumb: T, { path, label }: Name, { locale }: Page): T {
  const pending = label === undefined;
  // Meanwhile a label that says more than the address stays.
  const isGuess = crumb.label === guessLabel(segmentNames(path).at(-1) ?? '', locale);
  const standIn = crumb.init.placeholder ?? (isGuess ? PENDING_LABEL : crumb.label);
  return {
    ...crumb,
    label: label ?? standIn,
    content: undefined,
    pending,
    provisional: pending,
    isNamed: true,
  };
}

function applyName<T extends Evaluated>(crumbs: T[], name: Name, page: Page): T[] {
  const index = crumbs.findIndex(({ from, url }, i) => {
    // A last crumb without a link stands for the page.
    const path = from.path ?? (url ? page.pathOf(url) : i === crumbs.length - 1 && page.path);
    return path && !from.skipped && depthBelow(name.path, path) === 0;
  });
  return crumbs.map((crumb, i) => (i === index ? renamed(crumb, name, page) : crumb));
}

/**
 * Names the crumb of `path`, from `base`, in every trail of the page. While `label` is `undefined`,
 * that crumb is pending. Gives the function that takes the name back. On a server it does nothing.
 */
export function nameCrumb(path: string, label: string | number | null | undefined): () => void {
  if (isObject(label)) throw wrongValue(WHERE, 'label', label, 'text');
  checkCrumb({ label, placeholder: PENDING_LABEL }, WHERE);
  const name = { path: parsePattern(path, WHERE, 'path'), label: label?.toString() };
  const rename: Rename = (crumbs, page) => applyName(crumbs, name, page);
  if ('document' in globalThis) (site.names ??= new Set()).add(rename);
  notifyTrails();
  return () => {
    site.names?.delete(rename);
    notifyTrails();
  };
}
