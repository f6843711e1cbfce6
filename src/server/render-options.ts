import { isMarkup } from '../core/crumb/check.js';
import type { Crumb, Guess } from '../core/crumb/types.js';
import { checkFunction, checkNames, wrongValue, type ErrorHandler } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import { parseKeyword } from '../core/options/parsers.js';
import { optionsWhere, type TrailOptions } from '../core/options/table.js';
import { readOptions } from '../core/resolve/request.js';
import { keywordOf } from '../core/text.js';
import { checkPart, choosePreset, isElementPreset, partsOf, type MergedParts } from './parts.js';
import {
  DEFAULT_PARTS,
  PART_NAMES,
  presets,
  type Part,
  type Parts,
  type Preset,
  type PresetName,
} from './presets.js';
import type { TrustedMarkup } from './trusted-markup.js';

export type Content = string | TrustedMarkup;

const WHERE = 'The call to renderTrail()';
const FORMATS = ['json-ld', 'microdata', 'rdfa'] as const;
export type Format = (typeof FORMATS)[number];

/** Options of the element that take more kinds of value here. */
const WIDENED = ['separator', 'pretext', 'posttext', 'structuredData'] as const;

type Shared = Omit<TrailOptions, (typeof WIDENED)[number] | 'src' | 'labelFrom'>;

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
  /** Edits the crumbs of `auto`. */
  guess?: Guess;
  /** `true` is `json-ld`. */
  structuredData?: Format | boolean;
  locale?: string;
  /** Your values for the functions of unresolved crumbs. */
  context?: object;
  onError?: ErrorHandler;
}

const KNOWN = optionsWhere(({ browserOnly }) => !browserOnly);
const SHARED = KNOWN.filter((name) => !WIDENED.some((widened) => widened === name));
const VALID_NAMES = [
  ...new Set([...KNOWN, ...PART_NAMES]),
  'preset',
  'id',
  'indent',
  'renderCrumb',
  'guess',
  'locale',
  'context',
  'onError',
];

/** The options, checked and merged with their preset and the site's defaults. */
export interface Plan extends Pick<RenderOptions, 'id' | 'renderCrumb'> {
  /** Those that the element has too. */
  readonly options: TrailOptions;
  readonly parts: MergedParts;
  /** The markup is for `<bc-trail>` to upgrade. */
  readonly isElement: boolean;
  /** The element or a stylesheet draws them. */
  readonly drawsSeparators: boolean;
  readonly separator?: Content;
  readonly pretext?: Content;
  readonly posttext?: Content;
  readonly indent?: string;
  readonly format?: Format;
}

const isContent = (value: unknown): value is Content => isString(value) || isMarkup(value);

function readFormat(value: unknown): Format | undefined {
  if (value == null || keywordOf(value) === 'false') return undefined;
  return value === true ? 'json-ld' : parseKeyword(FORMATS, value, WHERE, 'structuredData');
}

function readIndent(indent: unknown): string | undefined {
  if (indent == null) return undefined;
  if (typeof indent === 'number' && indent >= 0 && indent <= 16) return ' '.repeat(indent);
  if (isString(indent) && /^[ \t]*$/.test(indent)) return indent;
  throw wrongValue(WHERE, 'indent', indent, 'spaces, tabs or a number up to 16');
}

function ownParts(given: RenderOptions): Parts | undefined {
  let parts: Parts | undefined;
  for (const name of PART_NAMES) {
    const part = given[name];
    const isAffix = name === 'pretext' || name === 'posttext';
    if (part == null || (isAffix && isContent(part))) continue;
    parts = { ...parts, [name]: checkPart(part, name, isAffix ? ['text'] : []) };
  }
  return parts;
}

function readContent(value: unknown, name: string): Content | undefined {
  if (value == null || isContent(value)) return value ?? undefined;
  throw wrongValue(WHERE, name, value, 'text or trustedHtml');
}

export function planOf(given: RenderOptions): Plan {
  checkNames(given, VALID_NAMES, WHERE);
  checkFunction(given.renderCrumb, WHERE, 'renderCrumb');
  const options = readOptions(given, SHARED, WHERE);
  const own = ownParts(given);
  const preset = choosePreset(given.preset, own, WHERE);
  const isElement = isElementPreset(preset);

  // The element reads `list` itself; for plain HTML it picks the list's tags.
  const listName = isElement || !given.list ? undefined : options.list;
  const list = listName && (listName === 'ol' ? DEFAULT_PARTS : presets[listName]);

  const affix = (name: 'pretext' | 'posttext'): Content | undefined => {
    const value = given[name];
    return readContent((isContent(value) ? value : value?.text) ?? options[name], name);
  };
  const separator = readContent(given.separator ?? options.separator, 'separator');
  const usual = preset.separator ?? (listName === 'inline' ? '›' : undefined);

  return {
    options,
    id: given.id,
    renderCrumb: given.renderCrumb,
    isElement,
    drawsSeparators: isElement || usual === false,
    parts: partsOf(preset, list, own),
    indent: readIndent(given.indent),
    format: readFormat(given.structuredData ?? options.structuredData),
    pretext: affix('pretext'),
    posttext: affix('posttext'),
    separator:
      usual === false ? undefined : (separator ?? (options.reverse && usual === '›' ? '‹' : usual)),
  };
}
