import { checkAttributes } from '../core/crumb/check.js';
import type { Attributes } from '../core/crumb/types.js';
import { checkNames, mistake, quote, wrongValue } from '../core/errors/errors.js';
import { isObject, isString, keysOf } from '../core/guards.js';
import { parseKeyword } from '../core/options/parsers.js';
import { checkTag, mergeAttributes } from './html.js';
import {
  DEFAULT_PARTS,
  PART_NAMES,
  presets,
  type Part,
  type PartName,
  type Parts,
  type Preset,
} from './presets.js';

interface Markup {
  readonly tag?: string | null;
  readonly attributes: Attributes;
}

export type MergedParts = Record<PartName | 'linkedCurrent', Markup>;

export function checkPart(part: unknown, name: string, extra: string[] = []): Part | undefined {
  if (part == null) return undefined;
  const where = `The ${name} option`;
  if (!isObject(part))
    throw mistake(`${where} is ${quote(part)}. Write an object with tag, class or attributes.`);
  checkNames(part, ['tag', 'class', 'attributes', ...extra], where, 'field');
  if (part.tag != null) checkTag(part.tag, where);
  if (!isString(part.class ?? '')) throw wrongValue(where, 'class', part.class, 'a string');
  checkAttributes(part.attributes, where);
  return part;
}

function findPreset(preset: unknown, where: string): Preset {
  if (!isObject(preset)) return presets[parseKeyword(keysOf(presets), preset, where, 'preset')];
  const names = [...PART_NAMES, 'linkedCurrent'];
  checkNames(preset, [...names, 'separator'], 'The preset', 'part');
  for (const name of names) checkPart(preset[name], name);
  return preset;
}

export const isElementPreset = (preset: Preset): boolean => preset.container?.tag === 'bc-trail';

/**
 * The preset to render with. `<bc-trail>` and `<bc-crumb>` only work together, so where a plain tag
 * takes the place of either, the markup is plain HTML throughout.
 */
export function choosePreset(given: unknown, own: Parts | undefined, where: string): Preset {
  const preset = findPreset(given ?? 'element', where);
  if (!isElementPreset(preset)) return preset;

  const { tag: container = 'bc-trail' } = own?.container ?? {};
  const { tag: item = preset.item?.tag } = own?.item ?? {};
  if (container?.includes('-') && item?.includes('-')) return preset;
  const isList = item?.includes('-') ? /^[ou]l$/i.test(container ?? '') : /^li$/i.test(item ?? '');
  return isList ? presets.ol : { ...presets.inline, container: { tag: 'div' } };
}

function mergePart(...layers: (Part | undefined)[]): Markup {
  const tag = layers.findLast((layer) => layer?.tag !== undefined)?.tag;
  const className = layers.findLast((layer) => layer?.class !== undefined)?.class;
  return {
    tag,
    attributes: mergeAttributes(
      { class: className || undefined },
      ...layers.map((layer) => layer?.attributes),
    ),
  };
}

/** The markup of each part: the default, then the preset's, then the `list` option's, then the user's. */
function mergeParts(preset: Preset, list?: Preset, own: Parts = {}): MergedParts {
  const merge = (name: PartName, extra?: Part): Markup =>
    mergePart(DEFAULT_PARTS[name], preset[name], extra, own[name]);
  return {
    nav: merge('nav'),
    container: merge('container', { tag: list?.container?.tag }),
    item: merge('item', { tag: list?.item?.tag }),
    link: merge('link'),
    text: merge('text'),
    current: merge('current'),
    linkedCurrent: merge('current', preset.linkedCurrent),
    pretext: merge('pretext'),
    posttext: merge('posttext'),
  };
}

// Most calls use a built-in preset as it is.
const BUILT_IN_PARTS = new Map(
  Object.values(presets).map((preset) => [preset, mergeParts(preset)]),
);

export const partsOf = (preset: Preset, list?: Preset, own?: Parts): MergedParts =>
  (!list && !own && BUILT_IN_PARTS.get(preset)) || mergeParts(preset, list, own);
