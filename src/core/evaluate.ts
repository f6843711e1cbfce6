import { segmentNames } from './address.js';
import type { AsyncCache } from './async-cache.js';
import { describeCrumb, isHref, isLabel, isMarkup } from './check-crumb.js';
import type { CrumbInit, Evaluated, Params, RichContent, SourceCrumb } from './crumb.js';
import { mistake, quote } from './errors.js';
import { isString, listOf } from './guards.js';
import { readLazy } from './lazy.js';
import { message } from './messages.js';
import type { Page } from './page.js';
import { foreignPattern, matchPattern } from './patterns.js';
import { completeCrumb, type Answers } from './resolved.js';
import type { Rename } from './settings.js';
import { collapseSpaces } from './text.js';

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

/** One crumb's evaluation. Its name is for messages, which are rare, so it is made on demand. */
interface Task extends Resolution {
  params?: Params;
  readonly init: CrumbInit;
  readonly name: () => string;
}

/** The parameters of the first pattern that matches the page. */
function matchScope(task: Task, field: 'only' | 'except'): Params | undefined {
  const { page, cache, init } = task;
  const patterns = listOf(init[field] ?? []);
  for (const pattern of patterns) {
    const error = foreignPattern(pattern, task.name(), field);
    if (error) cache.report(error);
  }
  const segments = segmentNames(page.path ?? page.route.pathname);
  return patterns.map((pattern) => matchPattern(pattern, segments)).find(Boolean);
}

/** A condition that is pending or has failed keeps its crumb out: it may guard something private. */
function meetsConditions({ init, page, cache, params }: Task): boolean {
  const { if: required = true, unless } = init;
  if (required === true && !unless) return true;
  const excluded = readLazy(unless, page, cache, params);
  if (excluded.state !== 'done' || excluded.value) return false;
  return !!readLazy(required, page, cache, params).value;
}

function readLabel(task: Task): Answers {
  const { init, page, cache, params, toContent } = task;
  if (init.label == null && !init.i18n) return { isPending: true };
  const translation =
    init.i18n &&
    message(init.i18n, page.locale, cache.report, { ...page.context?.params, ...params });
  const { state, value } = readLazy(translation || (init.label ?? init.i18n), page, cache, params);
  if (isMarkup(value)) {
    const content = toContent?.(value) ?? ('textContent' in value ? value : undefined);
    return { text: collapseSpaces(content?.textContent), content };
  }
  // A crumb that shows only an icon may have no text.
  if (isLabel(value) || (value === '' && value === init.label)) return { text: String(value) };
  if (state === 'done') {
    cache.report(
      mistake(`${task.name()} got the label ${quote(value)} from its function. Return some text.`),
    );
  }
  return { isPending: state === 'pending' };
}

/** Reports the fields by which other libraries make a crumb lead somewhere. */
function reportLookalikes({ init, cache: { report }, name }: Task): void {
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
  { page, cache, params: routeParams, toContent }: Resolution,
): Evaluated<From> | undefined {
  const { init } = from;
  const name = (): string => describeCrumb(`Crumb ${index + 1}`, init);
  const task: Task = { page, cache, params: init.params ?? routeParams, toContent, init, name };

  const scopeParams = init.only ? matchScope(task, 'only') : undefined;
  if ((init.only && !scopeParams) || (init.except && matchScope(task, 'except'))) return undefined;
  if (scopeParams) task.params = { ...task.params, ...scopeParams };
  if (!meetsConditions(task)) return undefined;

  if (from.source !== 'markup') reportLookalikes(task);
  const label = from.skipped ? {} : readLabel(task);
  const { state, value } = readLazy(init.href, page, cache, task.params);
  const isFromBase = from.source === 'sitemap' && isString(value);
  const answers = {
    ...label,
    href: isFromBase ? page.linkTo(value.trim()) : value,
    isHrefPending: state === 'pending',
  };
  return completeCrumb(from, index, answers, page, cache.report);
}
