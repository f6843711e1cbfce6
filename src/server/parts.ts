import { checkAttributes } from '../core/crumb-init.js';
import { check, checkNames, checkOneOf, isObject, isString } from '../core/errors.js';
import { keywordOf } from '../core/text.js';
import type { Attributes } from '../core/types.js';
import { checkTag, mergeAttributes } from './html.js';
import {
  DEFAULT_PARTS,
  PART_NAMES,
  presets,
  type Part,
  type PartName,
  type Parts,
  type Preset,
  type PresetName,
} from './presets.js';

interface Markup {
  readonly tag?: string | null;
  readonly attributes: Attributes;
}

export type MergedParts = Record<PartName, Markup>;

export function checkPart(part: unknown, name: string, extra: string[] = []): Part | undefined {
  if (part == null) return undefined;
  check(isObject(part), name, 'an object with tag, class or attributes');
  checkNames(part, ['tag', 'class', 'attributes', ...extra], `${name} option`);
  if (part.tag != null) checkTag(part.tag, `${name} tag`);
  check(isString(part.class ?? ''), `${name} class`, 'a string');
  checkAttributes(part.attributes);
  return part;
}

export function findPreset(preset: unknown): Preset {
  if (!isObject(preset)) {
    return presets[checkOneOf(keywordOf(preset), Object.keys(presets), 'preset') as PresetName];
  }
  checkNames(preset, [...PART_NAMES, 'separator'], 'preset option');
  for (const name of PART_NAMES) checkPart(preset[name], name);
  return preset;
}

function mergePart(...layers: (Part | undefined)[]): Markup {
  let tag: Part['tag'];
  let className: Part['class'];
  for (const layer of layers) {
    if (layer?.tag !== undefined) tag = layer.tag;
    if (layer?.class !== undefined) className = layer.class;
  }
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
  const entries = PART_NAMES.map((name) => {
    const byList = name === 'container' || name === 'item' ? { tag: list?.[name]?.tag } : undefined;
    return [name, mergePart(DEFAULT_PARTS[name], preset[name], byList, own[name])];
  });
  return Object.fromEntries(entries) as MergedParts;
}

// Most calls use a built-in preset as it is.
const BUILT_IN_PARTS = new Map(
  Object.values(presets).map((preset) => [preset, mergeParts(preset)]),
);

export const partsOf = (preset: Preset, list?: Preset, own?: Parts): MergedParts =>
  (!list && !own && BUILT_IN_PARTS.get(preset)) || mergeParts(preset, list, own);
