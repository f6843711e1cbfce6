import { segmentNames } from './address.js';
import type { AsyncCache } from './async-cache.js';
import { isHref, isLabel, isMarkup, nameCrumb } from './check-crumb.js';
import type { CrumbInit, Evaluated, Params, RichContent, SourceCrumb } from './crumb.js';
import { labelTooLong, MAX_LABEL_LENGTH, mistake, quote, unusableHref } from './errors.js';
import { isString, listOf } from './guards.js';
import { readLazy } from './lazy.js';
import { message } from './messages.js';
import type { Link, Page } from './page.js';
import { foreignPattern, matchPattern } from './patterns.js';
import { collapseSpaces } from './text.js';

export const PENDING_LABEL = '…';

/** What other libraries call `href`. */
const HREF_LOOKALIKES = ['url', 'to', 'link', 'path', 'uri', 'route', 'routerLink'];

/** What a trail's crumbs are resolved with. */
export interface Resolution {
  readonly page: Page;
  readonly cache: AsyncCache;
  /** Those of the sitemap's route. */
  readonly params?: Params;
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

function readLabel(task: Task): { text?: string; content?: RichContent; waits?: boolean } {
  const { init, page, cache, params, toContent } = task;
  const translation =
    init.i18n &&
    message(init.i18n, page.locale, cache.report, { ...page.context?.params, ...params });
  const { state, value } = readLazy(translation || (init.label ?? init.i18n), page, cache, params);
  if (isMarkup(value)) {
    const content = toContent?.(value) ?? ('textContent' in value ? value : undefined);
    return { text: collapseSpaces(content?.textContent), content };
  }
  if (isLabel(value)) return { text: String(value) };
  if (state === 'done') {
    cache.report(
      mistake(`${task.name()} got the label ${quote(value)} from its function. Return some text.`),
    );
  }
  return { waits: state === 'pending' };
}

function readHref(
  task: Task,
  source: SourceCrumb['source'],
): { href?: string; link?: Link; waits?: boolean } {
  const { init, page, cache, params } = task;
  const { state, value } = readLazy(init.href, page, cache, params);
  if (init.href === undefined && source !== 'markup') reportLookalike(task);
  if (value == null) return { waits: state === 'pending' };

  const typed = isHref(value) ? String(value).trim() : undefined;
  const href = typed && source === 'sitemap' ? page.linkTo(typed) : typed;
  const link = href === undefined ? undefined : page.parseLink(href);
  if (link) return { href, link };
  cache.report(unusableHref(task.name(), typed ?? value));
  return {};
}

function reportLookalike({ init, cache, name }: Task): void {
  for (const field of HREF_LOOKALIKES) {
    const value: unknown = Reflect.get(init, field);
    if (!value || !(isString(value) || value instanceof URL)) continue;
    cache.report(
      mistake(`${name()} has ${field} ${quote(String(value))}, which makes no link. Call it href.`),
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
  const name = (): string => nameCrumb(`Crumb ${index + 1}`, init);
  const task: Task = { page, cache, params: init.params ?? routeParams, toContent, init, name };

  const scopeParams = init.only ? matchScope(task, 'only') : undefined;
  if ((init.only && !scopeParams) || (init.except && matchScope(task, 'except'))) return undefined;
  if (scopeParams) task.params = { ...task.params, ...scopeParams };
  if (!meetsConditions(task)) return undefined;

  const label = from.skipped ? {} : readLabel(task);
  const { href, link, waits } = readHref(task, from.source);
  const text = label.text ?? (init.placeholder || (label.waits ? PENDING_LABEL : undefined));
  if (text && text.length > MAX_LABEL_LENGTH) cache.report(labelTooLong(name()));
  return {
    from,
    init,
    label: text?.slice(0, MAX_LABEL_LENGTH),
    content: label.content,
    pending: !!(label.waits || from.pending),
    provisional: label.text === undefined || !!waits || init.provisional === true,
    href,
    url: link?.url,
    external: !!link?.external,
  };
}
