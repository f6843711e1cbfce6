import { parsePatterns } from '../../core/address/patterns.js';
import { attempt, quote, type ErrorHandler } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import { parseMatch } from '../../core/options/parsers.js';
import type { TrailCrumb } from '../../elements/markup.js';

/** Parses the rules of a `<bc-crumb>`, each by itself, so that a wrong one costs only itself. */
export function withParsedRules(from: TrailCrumb, report: ErrorHandler): TrailCrumb {
  const { init } = from;
  const { match, label } = init;
  if (!from.written || !(init.only || init.except || match)) return from;
  const where = `<bc-crumb> ${quote(label)}`;
  const patterns = (field: 'only' | 'except'): string[] | undefined => {
    const value = init[field];
    const list = isString(value) ? value.match(/\S+/g) : value;
    return list ? attempt(() => parsePatterns(list, where, field), report) : undefined;
  };
  const rules = {
    only: patterns('only'),
    except: patterns('except'),
    match: match && attempt(() => parseMatch(match, where), report),
  };
  return { ...from, init: { ...init, ...rules } };
}
