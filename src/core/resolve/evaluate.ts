import { segmentNames } from '../address/address.js';
import type { Answer, AsyncCache } from './async-cache.js';
import { describeCrumb, isHref, isLabel, isMarkup } from '../crumb/check.js';
import type {
  CrumbInit,
  Evaluated,
  Lazy,
  Params,
  RichContent,
  SourceCrumb,
} from '../crumb/types.js';
import { mistake, quote, type ErrorHandler } from '../errors/errors.js';
import { isString, listOf } from '../guards.js';
import { readLazy } from './lazy.js';
import { message } from '../messages/messages.js';
import type { Page } from '../address/page.js';
import { foreignPattern, matchPattern } from '../address/patterns.js';
import { completeCrumb, type Answers } from './resolved.js';
import type { Rename } from '../options/settings.js';
import { collapseSpaces } from '../text.js';

const HREF_LOOKALIKE = /^(url|to|link|path|uri|route|routerLink)$/;

/** What a trail's crumbs are resolved with. */
export interface Resolution {
  readonly page: Page;
  readonly cache: AsyncCache;
  /** Those of the sitemap's route. */
  readonly params?: Params;
  /** What pages have named. Only a trail that follows the page takes them. */
  readonly names?: Iterable<Rename>;
  /** Makes a Node or template into content whose text can be read. */
  readonly toContent?: (markup: object) => RichContent | undefined;
}

/** A crumb's name is for messages, which are rare, so it is made on demand. */
type Name = () => string;
/** Reads a field that may be a function. */
type Read = <T>(field: Lazy<T>) => Answer<T>;

/** The parameters of the first pattern that matches the page. */
function matchScope(
  init: CrumbInit,
  field: 'only' | 'except',
  { page, cache }: Resolution,
  name: Name,
): Params | undefined {
  const patterns = listOf(init[field] ?? []);
  for (const pattern of patterns) {
    const error = foreignPattern(pattern, name(), field);
    if (error) cache.report(error);
  }
  const segments = segmentNames(page.path ?? page.route.pathname);
  return patterns.map((pattern) => matchPattern(pattern, segments)).find(Boolean);
}

/** A condition that is pending or has failed keeps its crumb out: it may guard something private. */
function meetsConditions(init: CrumbInit, read: Read): boolean {
  const { if: required = true, unless } = init;
  if (required === true && !unless) return true;
  const excluded = read(unless);
  if (excluded.state !== 'done' || excluded.value) return false;
  return !!read(required).value;
}

function readLabel(
  init: CrumbInit,
  read: Read,
  params: Params,
  { page, cache, toContent }: Resolution,
  name: Name,
): Answers & { content?: RichContent } {
  if (init.label == null && !init.i18n) return { isPending: true };
  const translation =
    init.i18n &&
    message(init.i18n, page.locale, cache.report, { ...page.context?.params, ...params });
  const { state, value } = read(translation || (init.label ?? init.i18n));
  if (isMarkup(value)) {
    const content = toContent?.(value) ?? ('textContent' in value ? value : undefined);
    return { text: collapseSpaces(content?.textContent), content };
  }
  // A crumb that shows only an icon may have no text.
  if (isLabel(value) || (value === '' && value === init.label)) return { text: String(value) };
  if (state === 'done') {
    cache.report(
      mistake(`${name()} got the label ${quote(value)} from its function. Return some text.`),
    );
  }
  return { isPending: state === 'pending' };
}

/** Reports the fields by which other libraries make a crumb lead somewhere. */
function reportLookalikes(init: CrumbInit, report: ErrorHandler, name: Name): void {
  for (const [field, value] of Object.entries(init)) {
    if (/^onclick$/i.test(field) && value)
      report(
        mistake(
          `${name()} has ${field}, which does nothing. Write <bc-crumb><button>…</button></bc-crumb>, and give the button the handler.`,
        ),
      );
    if (init.href === undefined && HREF_LOOKALIKE.test(field) && value && isHref(value))
      report(
        mistake(
          `${name()} has ${field} ${quote(String(value))}, which makes no link. Call it href.`,
        ),
      );
  }
}

/** Gives nothing for a crumb that does not belong on this page. */
export function evaluate<From extends SourceCrumb>(
  from: From,
  index: number,
  resolution: Resolution,
): Evaluated<From> | undefined {
  const { page, cache } = resolution;
  const { init } = from;
  const name = (): string => describeCrumb(`Crumb ${index + 1}`, init);

  const scope = init.only ? matchScope(init, 'only', resolution, name) : undefined;
  if ((init.only && !scope) || (init.except && matchScope(init, 'except', resolution, name)))
    return undefined;
  const params = { ...(init.params ?? resolution.params), ...scope };
  const read: Read = (field) => readLazy(field, page, cache, params);
  if (!meetsConditions(init, read)) return undefined;

  if (from.source !== 'markup') reportLookalikes(init, cache.report, name);
  const { text, content, isPending } = from.skipped
    ? {}
    : readLabel(init, read, params, resolution, name);
  const { state, value } = read(init.href);
  const isFromBase = from.source === 'sitemap' && isString(value);
  const href = isFromBase ? page.linkTo(value.trim()) : value;
  const crumb = completeCrumb(from, index, { text, isPending, href }, page, cache.report);
  return Object.assign(crumb, { content, provisional: crumb.provisional || state === 'pending' });
}
