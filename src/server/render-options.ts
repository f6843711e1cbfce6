import { isRich } from '../core/crumb-init.js';
import { check, checkNames, checkOneOf, isFunction, isString } from '../core/errors.js';
import type { OptionName, TrailOptions } from '../core/options.js';
import { optionOf } from '../core/request.js';
import { settings } from '../core/settings.js';
import { keywordOf } from '../core/text.js';
import type { Crumb, ErrorHandler } from '../core/types.js';
import { checkPart, findPreset, partsOf, type MergedParts } from './parts.js';
import {
  DEFAULT_PARTS,
  PART_NAMES,
  presets,
  type Part,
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

/** The options, checked and merged with their preset and the site's defaults. */
export interface Plan extends Shared, Pick<RenderOptions, 'id' | 'renderCrumb'> {
  parts: MergedParts;
  /** The markup is for `<bc-trail>` to upgrade. */
  isElement: boolean;
  separator?: Content;
  pretext?: Content;
  posttext?: Content;
  indent?: string;
  format?: Format;
}

const isContent = (value: unknown): value is Content => isString(value) || isRich(value);

function readFormat(value: unknown): Format | undefined {
  if (value == null || typeof value === 'boolean') return value ? 'json-ld' : undefined;
  return checkOneOf(keywordOf(value), FORMATS, 'structuredData') as Format;
}

function readIndent(indent: unknown): string | undefined {
  if (indent == null) return undefined;
  const text =
    typeof indent === 'number' && indent >= 0 && indent <= 16 ? ' '.repeat(indent) : indent;
  check(isString(text) && /^[ \t]*$/.test(text), 'indent', 'spaces, tabs or a number up to 16');
  return text;
}

const AFFIXES = ['pretext', 'posttext'] as const;

function ownParts(options: RenderOptions): Parts | undefined {
  let parts: Parts | undefined;
  for (const name of PART_NAMES) {
    const given = options[name];
    const isAffix = name === 'pretext' || name === 'posttext';
    if (given == null || (isAffix && isContent(given))) continue;
    parts = { ...parts, [name]: checkPart(given, name, isAffix ? ['text'] : []) };
  }
  return parts;
}

function readContent(value: unknown, name: string): Content | undefined {
  check(value == null || isContent(value), name, 'text or trustedHtml');
  return value ?? undefined;
}

export function planOf(options: RenderOptions): Plan {
  checkNames(options, OPTION_NAMES, 'option');
  const { id, renderCrumb } = options;
  const { defaults } = settings;
  check(renderCrumb == null || isFunction(renderCrumb), 'renderCrumb', 'a function');
  const preset = findPreset(options.preset ?? 'element');
  const isElement = preset.container?.tag === 'bc-trail';

  // The element reads `list` itself; for plain HTML it picks the list's tags.
  const listName = isElement || !options.list ? undefined : optionOf(options, 'list');
  const list = listName && (listName === 'ol' ? DEFAULT_PARTS : presets[listName]);
  const own = ownParts(options);

  const plan: Plan = {
    id,
    renderCrumb,
    isElement,
    parts: partsOf(preset, list, own),
    indent: readIndent(options.indent),
    format: readFormat(options.structuredData ?? defaults.structuredData),
  };
  for (const given of [defaults, options]) {
    for (const name in given) {
      if (SHARED.includes(name as keyof Shared))
        (plan[name as keyof Shared] as unknown) = optionOf(options, name as keyof Shared);
    }
  }
  for (const name of AFFIXES) {
    const given = options[name];
    plan[name] = readContent((isContent(given) ? given : given?.text) ?? defaults[name], name);
  }
  const separator = readContent(options.separator ?? defaults.separator, 'separator');
  const usual = preset.separator ?? (listName === 'inline' ? '›' : undefined);
  if (usual !== false) plan.separator = separator ?? (plan.reverse && usual === '›' ? '‹' : usual);
  return plan;
}
