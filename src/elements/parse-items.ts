import { usableTrail } from '../core/crumb/check.js';
import type { CrumbInit } from '../core/crumb/types.js';
import { attempt } from '../core/errors/errors.js';
import { parseJson } from '../core/errors/json.js';
import { reportError } from './events.js';

const WANTED = 'an array such as [{ "label": "Home", "href": "/" }]';

/** Reads `items` as an attribute. What is wrong in it is reported, and costs only itself. */
export function parseItems(json: string, host: Element): CrumbInit[] {
  const report = (error: unknown): void => reportError(host, error);
  const read = (): CrumbInit[] =>
    usableTrail(parseJson(json, 'The attribute items', WANTED), report);
  return (json.trim() && attempt(read, report)) || [];
}
