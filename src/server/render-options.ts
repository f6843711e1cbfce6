import { checkAttributes, isRich } from '../core/crumb-init.js';
import { check, checkNames, isFunction, isObject, isString, quote } from '../core/errors.js';
import type { OptionName, TrailOptions } from '../core/options.js';
import { optionOf } from '../core/request.js';
import { settings } from '../core/settings.js';
import type { Attributes, Crumb, ErrorHandler } from '../core/types.js';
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
import type { TrustedMarkup } from './trusted-html.js';

export type Content = string | TrustedMarkup;

const FORMATS = ['json-ld', 'microdata', 'rdfa'] as const;
export type Format = (typeof FORMATS)[number];

/** Options that a server reads as the element does. */
const SHARED = [
  'label',
  'list',
  'linkCurrent',
  'currentType',
  'match',
  'hideSingle',
  'reverse',
  'maxLength',
  'capitalize',
  'overflow',
  'maxItems',
  'keepStart',
  'keepEnd',
  'url',
  'base',
  'routing',
  'pageTitle',
] as const satisfies OptionName[];

type Shared = Pick<TrailOptions, (typeof SHARED)[number]>;

export interface RenderOptions extends Shared, Omit<Parts, 'pretext' | 'posttext'> {
  /** Default: `element`. */
  preset?: PresetName | Preset;
  separator?: Content;
  /** The text, or the text with its tag, class and attributes. */
  pretext?: Content | (Part & { text: Content });
  posttext?: Content | (Part & { text: Content });
  /** For the outermost element. */
  id?: string;
  /** Spaces, or their number. Default: everything on one line. */
  indent?: string | number;
  /** Content in place of the label. Markup with a link is not linked again, nor an item wrapped. */
  renderCrumb?: (crumb: Crumb, index: number) => Content | null | undefined;
  /** `true` is `json-ld`. */
  structuredData?: Format | boolean;
  locale?: string;
  /** Your values for the functions of unresolved crumbs. */
  context?: object;
  onError?: ErrorHandler;
}

const OPTION_NAMES = [
  ...SHARED,
  ...PART_NAMES,
  'preset',
  'separator',
  'id',
  'indent',
  'renderCrumb',
  'structuredData',
  'locale',
  'context',
  'onError',
];

export interface Markup {
  readonly tag?: string | null;
  readonly attributes: Attributes;
}

/** The options, checked and merged with their preset and the site's defaults. */
export interface Plan extends Shared, Pick<RenderOptions, 'id' | 'renderCrumb'> {
  parts: Record<PartName, Markup>;
  /** The markup is for `<bc-trail>` to upgrade. */
  isElement: boolean;
  separator?: Content;
  pretext?: Content;
  posttext?: Content;
  indent?: string;
  format?: Format;
}

function checkPart(part: unknown, name: string, extra: string[] = []): Part | undefined {
  if (part == null) return undefined;
  check(isObject(part), name, 'an object with tag, class or attributes');
  checkNames(part, ['tag', 'class', 'attributes', ...extra], `${name} option`);
  if (part.tag != null) checkTag(part.tag, `${name} tag`);
  check(isString(part.class ?? ''), `${name} class`, 'a string');
  if (part.attributes != null) checkAttributes(part.attributes);
  return part;
}

function findPreset(preset: unknown): Preset {
  if (!isObject(preset)) {
    const name = String(preset).trim().toLowerCase();
    checkNames({ [name]: true }, Object.keys(presets), 'preset');
    return presets[name as PresetName];
  }
  checkNames(preset, [...PART_NAMES, 'separator'], 'preset option');
  for (const name of PART_NAMES) checkPart(preset[name], name);
  return preset;
}

const isContent = (value: unknown): value is Content => isString(value) || isRich(value);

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

function readFormat(value: unknown): Format | undefined {
  if (value == null || typeof value === 'boolean') return value ? 'json-ld' : undefined;
  const format = FORMATS.find((name) => name === String(value).trim().toLowerCase());
  check(format, `structuredData ${quote(value)}`, FORMATS.join(', '));
  return format;
}

function readIndent(indent: unknown): string | undefined {
  if (indent == null) return undefined;
  const text =
    typeof indent === 'number' && indent >= 0 && indent <= 16 ? ' '.repeat(indent) : indent;
  check(isString(text) && /^[ \t]*$/.test(text), 'indent', 'spaces, tabs or a number up to 16');
  return text;
}

export function planOf(options: RenderOptions): Plan {
  check(isObject(options as unknown), 'options', 'an object');
  checkNames(options, OPTION_NAMES, 'option');
  const { id, renderCrumb } = options;
  check(renderCrumb == null || isFunction(renderCrumb), 'renderCrumb', 'a function');
  const preset = findPreset(options.preset ?? 'element');
  const separator = options.separator ?? settings.defaults.separator;
  check(!separator || isContent(separator), 'separator', 'text or trustedHtml');

  const plan: Plan = {
    id,
    renderCrumb,
    parts: {} as Plan['parts'],
    isElement: preset.container?.tag === 'bc-trail',
    indent: readIndent(options.indent),
    format: readFormat(options.structuredData ?? settings.defaults.structuredData),
  };
  for (const name of SHARED) (plan[name] as unknown) = optionOf(options, name);

  // The element reads `list` itself; for plain HTML it picks the list's tags.
  const list =
    plan.isElement || !options.list
      ? undefined
      : plan.list === 'ol'
        ? DEFAULT_PARTS
        : presets[plan.list ?? 'ol'];
  const usual = preset.separator ?? (list === presets.inline ? '›' : undefined);
  if (usual !== false) plan.separator = separator ?? (plan.reverse && usual === '›' ? '‹' : usual);

  for (const name of PART_NAMES) {
    let given: unknown = options[name];
    const isAffix = name === 'pretext' || name === 'posttext';
    if (isAffix) {
      const text =
        (isContent(given) ? given : (given as { text?: unknown } | undefined)?.text) ??
        settings.defaults[name];
      check(text === undefined || isContent(text), name, 'text or trustedHtml');
      plan[name] = text;
      if (isContent(given)) given = undefined;
    }
    const byList = name === 'container' || name === 'item' ? { tag: list?.[name]?.tag } : undefined;
    plan.parts[name] = mergePart(
      DEFAULT_PARTS[name],
      preset[name],
      byList,
      checkPart(given, name, isAffix ? ['text'] : []),
    );
  }
  return plan;
}
