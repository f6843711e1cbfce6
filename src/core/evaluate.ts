import {
  badLabel,
  isHref,
  isLabel,
  isRich,
  labelTooLong,
  ORIGIN,
  type SourceInit,
} from './crumb-init.js';
import { MAX_LABEL_LENGTH, mustBe, quote } from './errors.js';
import { message } from './messages.js';
import { read, type Pass } from './pass.js';
import { matchPattern } from './patterns.js';
import { collapseSpaces } from './text.js';
import type { Params, RichContent } from './types.js';
import { routePath, safeUrl, segmentsOf, withBase } from './urls.js';

export const PENDING_LABEL = '…';

/** Turns a Node, template or trusted HTML into content whose text can be read. */
export type ToContent = (label: object) => RichContent;

/** A crumb with its functions answered, before the current one is chosen. */
export interface Draft {
  readonly init: SourceInit;
  /** Missing if it failed and has no placeholder. */
  label?: string;
  content?: RichContent;
  /** The label is a placeholder, or the address is still to come. */
  provisional?: boolean;
  href?: string;
  url?: URL;
}

const matchAny = (patterns: string | readonly string[], pass: Pass): Params | undefined =>
  [patterns]
    .flat()
    .map((pattern) => matchPattern(pattern, segmentsOf(routePath(pass, pass.route))))
    .find(Boolean);

const readLabel = (draft: Draft, pass: Pass, params?: Params, toContent?: ToContent): void => {
  const { label, i18n, placeholder } = draft.init;
  const { value, pending, done } = read(
    pass,
    (i18n && message(pass, i18n, params)) || (label ?? i18n),
    params,
  );
  let text: string | undefined;
  if (isRich(value)) {
    draft.content = toContent?.(value) ?? (value as RichContent);
    text = collapseSpaces(draft.content.textContent);
  } else if (isLabel(value)) {
    text = String(value);
  } else {
    if (done) pass.answers.report(mustBe('label', badLabel));
    text = placeholder || (pending && PENDING_LABEL);
    draft.provisional = true;
  }
  draft.label = text?.slice(0, MAX_LABEL_LENGTH);
  if (draft.label !== text) pass.answers.report(labelTooLong());
};

const readHref = (draft: Draft, pass: Pass, params?: Params): void => {
  const { value, pending } = read(pass, draft.init.href, params);
  if (pending) draft.provisional = true;
  if (value == null) return;

  const typed = String(value).trim();
  const href = draft.init[ORIGIN]?.derived ? withBase(typed, pass) : typed;
  if (isHref(value) && (draft.url = safeUrl(href, pass))) draft.href = href;
  else pass.answers.report(mustBe(`href ${quote(typed)}`, 'a valid address, and safe'));
};

/** Gives nothing for a crumb that does not belong on this page. */
export const evaluate = (
  init: SourceInit,
  pass: Pass,
  toContent?: ToContent,
): Draft | undefined => {
  const { only, except, if: condition = true, [ORIGIN]: origin } = init;
  const found = only ? matchAny(only, pass) : {};
  if (!found || (except && matchAny(except, pass))) return undefined;

  const params = { ...pass.context?.params, ...(origin?.params ?? pass.params), ...found };
  // A condition that is pending or has failed keeps its crumb out: it may guard something private.
  const { value, done } = read(pass, init.unless, params);
  if (value || !done || !read(pass, condition, params).value) return undefined;

  const draft: Draft = { init, provisional: origin?.provisional };
  readLabel(draft, pass, params, toContent);
  readHref(draft, pass, params);
  return draft;
};
