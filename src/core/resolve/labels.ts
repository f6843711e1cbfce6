import { segmentNames } from '../address/address.js';
import type { Page } from '../address/page.js';
import { foreignPattern, matchPattern, parsePattern } from '../address/patterns.js';
import { Routes } from '../address/routes.js';
import { checkCrumb, isMarkup, usesParams } from '../crumb/check.js';
import {
  CRUMB_FIELDS,
  PENDING_LABEL,
  type CrumbInit,
  type GivenCrumb,
  type Labels,
} from '../crumb/types.js';
import {
  attempt,
  checkNames,
  MAX_LABEL_LENGTH,
  quote,
  type ErrorHandler,
} from '../errors/errors.js';
import { isArray, isObject, isString } from '../guards.js';
import type { AsyncCache } from './async-cache.js';

const WHERE = 'The option labels';

const FIELDS = [...CRUMB_FIELDS, 'placeholder', 'provisional', 'if', 'unless'];

/** Such a key is its own plain spelling, and needs no place among the routes. */
const PLAIN_PATH = /^(\/[a-z\d_-]+)+$/;

/** The fields that a value of `labels` sets; `null` skips the crumb. */
export function labelFields(value: unknown, where: () => string): CrumbInit | null {
  if (value === null) return null;
  // Most are plain names, and there may be thousands.
  if (isString(value) && value.trim() && value.length <= MAX_LABEL_LENGTH) return { label: value };
  const fields = isObject(value) && !isMarkup(value) && !isArray(value) ? value : { label: value };
  checkNames(fields, FIELDS, where(), 'field');
  // Without a label of its own it keeps the crumb's. One that is `undefined` is on its way.
  const { placeholder, ...checked } = checkCrumb(
    { placeholder: fields.label == null ? PENDING_LABEL : undefined, ...fields },
    where(),
  );
  return 'placeholder' in fields ? { ...checked, placeholder } : checked;
}

/** Checks every key, and gives the look-up. A wrong key costs only itself. */
function indexLabels(
  labels: Labels,
  report: ErrorHandler,
): (names: readonly string[]) => CrumbInit | null | undefined {
  const fields = new Map<string | undefined, CrumbInit | null>();
  const routes = new Routes();
  // On a large object, `Object.entries` is several times slower.
  for (const key of Object.keys(labels)) {
    attempt(() => {
      fields.set(
        key,
        labelFields(labels[key], () => `The key ${quote(key)} of labels`),
      );
      if (PLAIN_PATH.test(key)) return;
      routes.add(parsePattern(key, WHERE, 'the key'), key);
      const foreign = foreignPattern(key, WHERE, 'the key');
      if (foreign) report(foreign);
    }, report);
  }
  return (names) => {
    const plain = `/${names.join('/')}`;
    const key = fields.has(plain) ? plain : (routes.find(names, true) ?? plain.toLowerCase());
    const found = fields.get(key);
    const params = found && /[:*]/.test(key) && usesParams(found) && matchPattern(key, names, true);
    return params ? { ...found, params } : found;
  };
}

/** A derived crumb, as `labels` has it. `path` is its own, from `base`, and `names` are its segments. */
export function relabel(
  crumb: GivenCrumb,
  path: string,
  { labels }: Page,
  cache: AsyncCache,
  names?: readonly string[],
): GivenCrumb {
  const fields =
    labels &&
    cache
      .ask([labels], () => indexLabels(labels, cache.report))
      .value?.(names ?? segmentNames(path));
  return fields === undefined ? { ...crumb, path } : withFields({ ...crumb, path }, fields);
}

export function withFields(crumb: GivenCrumb, fields: CrumbInit | null): GivenCrumb {
  if (!fields) return { ...crumb, init: { href: crumb.init.href }, skipped: true };
  const isRenamed = 'label' in fields;
  const init = {
    ...crumb.init,
    ...(isRenamed && { i18n: undefined, provisional: false }),
    ...fields,
    ...(fields.params && { params: { ...crumb.init.params, ...fields.params } }),
  };
  return {
    ...crumb,
    init,
    ...((isRenamed || fields.i18n) && { isGuess: false }),
    pending: crumb.pending && !isRenamed,
  };
}
