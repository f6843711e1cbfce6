import { describeCrumb, isHref } from '../crumb/check.js';
import type { Crumb, CrumbInit, Evaluated, SourceCrumb } from '../crumb/types.js';
import {
  labelTooLong,
  MAX_LABEL_LENGTH,
  unusableHref,
  type ErrorHandler,
} from '../errors/errors.js';
import type { Place } from '../address/place.js';

// The last steps of resolving. Crumbs without functions or rules need no others.

export const PENDING_LABEL = '…';

/** A public crumb, with what the outputs need beyond it. */
export interface Resolved<From extends SourceCrumb = SourceCrumb> extends Evaluated<From> {
  readonly crumb: Crumb;
  /** It is current because the page lies below it. */
  readonly ancestor?: boolean;
}

export interface Current {
  readonly index: number;
  /** It matched because the page lies below it. */
  readonly ancestor?: boolean;
}

/** A crumb's label and address, as far as they are known. */
export interface Answers {
  readonly text?: string;
  /** The label is on its way. */
  readonly isPending?: boolean;
  readonly href?: unknown;
}

export const fromStack = (inits: Iterable<CrumbInit>): SourceCrumb[] =>
  Array.from(inits, (init) => ({ init, source: 'stack' }));

/** Checks a crumb's answers, and stands in for a label that is missing. */
export function completeCrumb<From extends SourceCrumb>(
  from: From,
  index: number,
  { text, isPending, href }: Answers,
  place: Place,
  report: ErrorHandler,
): Evaluated<From> {
  const { init } = from;
  const where = (): string => describeCrumb(`Crumb ${index + 1}`, init);
  const typed = href != null && isHref(href) ? String(href).trim() : undefined;
  const link = typed === undefined ? undefined : place.parseLink(typed);
  if (href != null && !link) report(unusableHref(where(), typed ?? href));

  const label = text ?? (init.placeholder || (isPending ? PENDING_LABEL : undefined));
  if (label && label.length > MAX_LABEL_LENGTH) report(labelTooLong(where()));
  return {
    from,
    init,
    label: label?.slice(0, MAX_LABEL_LENGTH),
    pending: !!(isPending || from.pending),
    provisional: text === undefined || init.provisional === true,
    href: link && typed,
    url: link?.url,
    external: !!link?.external,
  };
}

/** The crumb that says it is current. Otherwise the last one, unless rules are to decide. */
export function statedCurrent(
  crumbs: readonly { readonly init: Pick<CrumbInit, 'current'> }[],
  hasRules: boolean,
): Current | undefined {
  const explicit = crumbs.findLastIndex(({ init }) => init.current);
  if (explicit >= 0) return { index: explicit };
  const isRuledOut = hasRules || crumbs.at(-1)?.init.current === false;
  return isRuledOut ? undefined : { index: crumbs.length - 1 };
}

/** Makes the public crumbs. */
export function toResolved<From extends SourceCrumb>(
  crumbs: readonly Evaluated<From>[],
  current: Current | undefined,
  recase?: (label: string) => string,
): Resolved<From>[] {
  const trail: Resolved<From>[] = [];
  crumbs.forEach((evaluated, index) => {
    const { init, label, href, external } = evaluated;
    // A failed crumb is dropped only now, so that its parent does not pass for the current page.
    if (label === undefined) return;
    const isCurrent = index === current?.index;
    const crumb = Object.freeze({
      label: recase?.(label) ?? label,
      href,
      key: init.key,
      current: isCurrent,
      external,
      data: init.data,
    });
    trail.push(Object.assign(evaluated, { crumb, ancestor: isCurrent && current.ancestor }));
  });
  return trail;
}
