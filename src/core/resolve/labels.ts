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
import { attempt, checkNames, fewOf, MAX_LABEL_LENGTH, quote } from '../errors/errors.js';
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

const fieldsAt = (labels: Labels, key: string): CrumbInit | null =>
  labelFields(labels[key], () => `The key ${quote(key)} of labels`);

interface Index {
  readonly routes: Routes;
  readonly problems: readonly unknown[];
}

/** A server has one object for all of its requests. */
const indexes = new WeakMap<Labels, Index>();

/** Checks every key. A wrong one costs only itself. */
function indexOf(labels: Labels): Index {
  const routes = new Routes();
  const problems: unknown[] = [];
  const report = (error: unknown): unknown => problems.push(error);
  // On a large object, `Object.entries` is several times slower.
  for (const key of Object.keys(labels))
    attempt(() => {
      fieldsAt(labels, key);
      if (PLAIN_PATH.test(key)) return;
      routes.add(parsePattern(key, WHERE, 'the key'), key);
      const foreign = foreignPattern(key, WHERE, 'the key');
      if (foreign) report(foreign);
    }, report);
  const index = { routes, problems: fewOf(problems) };
  indexes.set(labels, index);
  return index;
}

/** The values are read each time, so a name that is edited or deleted does not live on in the index. */
export function lookUp(
  labels: Labels,
  names: readonly string[],
  { report }: AsyncCache,
): CrumbInit | null | undefined {
  const { routes, problems } = indexes.get(labels) ?? indexOf(labels);
  problems.forEach(report);
  const plain = `/${names.join('/')}`;
  const key = [plain, routes.find(names, true), plain.toLowerCase()].find(
    (one) => one && Object.hasOwn(labels, one),
  );
  if (!key) return undefined;
  const found = attempt(() => fieldsAt(labels, key), problems.length ? () => {} : report);
  const params = found && /[:*]/.test(key) && usesParams(found) && matchPattern(key, names, true);
  return params ? { ...found, params } : found;
}

/** A derived crumb, as `labels` has it. `path` is its own, from `base`, and `names` are its segments. */
export function relabel(
  crumb: GivenCrumb,
  path: string,
  { labels }: Page,
  cache: AsyncCache,
  names?: readonly string[],
): GivenCrumb {
  const fields = labels && lookUp(labels, names ?? segmentNames(path), cache);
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
