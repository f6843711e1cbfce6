import { keysOf } from '../guards.js';
import {
  count,
  ELEMENT_OPTIONS,
  flag,
  keyword,
  text,
  type Option,
  type OptionName,
  type TrailOptions,
} from './options.js';
import { RESOLVE_OPTIONS } from './resolve-options.js';

/** The options that `configure`, the server and React take, where there may be no element to ask. */
const OPTIONS: { readonly [Name in OptionName]: Option<Required<TrailOptions>[Name]> } = {
  ...ELEMENT_OPTIONS,
  pretext: text,
  posttext: text,
  ...RESOLVE_OPTIONS,
  overflow: keyword('collapse', 'wrap', 'scroll', 'parent'),
  maxLength: count(1),
  hideCurrent: flag,
  hideSingle: flag,
  reverse: flag,
  capitalize: flag,
  structuredData: flag,
  pageTitle: text,
  keepQuery: flag,
};

export const OPTION_NAMES = keysOf(OPTIONS);

export const isOptionName = (name: string): name is OptionName => Object.hasOwn(OPTIONS, name);

/** Parses `value` into `options`. `null` unsets the option. */
export function setOption<Name extends OptionName>(
  options: TrailOptions,
  name: Name,
  value: unknown,
  where: string,
): void {
  options[name] = value == null ? undefined : OPTIONS[name].parse(value, where, name);
}
