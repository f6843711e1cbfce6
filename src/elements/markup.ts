import { checkInit, ORIGIN, type Origin, type SourceInit } from '../core/crumb-init.js';
import { isString, MAX_CRUMBS, mustBe, quote } from '../core/errors.js';
import type { Pass } from '../core/pass.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { BcCrumb } from './crumb.js';

export interface MarkupInit extends SourceInit {
  [ORIGIN]?: Origin & { written?: BcCrumb };
}

/** A trail's other children, by their `slot` or `type`. */
export type Extras = Map<string, Element>;

export const ownControl = (content: Element): HTMLElement | null =>
  content.firstElementChild && content.querySelector('a[href],button');

const readCrumb = (element: BcCrumb, { answers }: Pass): MarkupInit | undefined => {
  const { target, rel } = element;
  const i18n = element.i18n?.trim();
  const icon =
    element.firstElementChild && element.querySelector<HTMLImageElement>('[alt],[aria-label]');
  const label =
    collapseSpaces(element.label || element.textContent) ||
    collapseSpaces(icon?.ariaLabel ?? icon?.alt) ||
    i18n;
  // With no child either, the parser or a framework has yet to fill it.
  if (!label && !element.firstElementChild) return undefined;
  // A last child may still be in the parser's hands.
  if (!label && element.nextSibling)
    answers.report(mustBe('a <bc-crumb> without text', 'given a label'));

  const init: MarkupInit = {
    label: label || element,
    href: ownControl(element)?.getAttribute('href') ?? element.href,
    key: element.key?.trim(),
    i18n,
    current: element.current || undefined,
    attributes: { target: target?.trim(), rel },
    [ORIGIN]: { written: element },
  };
  // One by one, so that a wrong rule costs only itself.
  for (const name of ['only', 'except', 'match'] as const) {
    const typed = element[name];
    const value = isString(typed) && name !== 'match' ? typed.match(/\S+/g) : typed;
    try {
      if (value) (init[name] as unknown) = checkInit({ label: 0, [name]: value })[name];
    } catch (error) {
      answers.report(error);
    }
  }
  return init;
};

export const readMarkup = (host: Element, pass: Pass): [MarkupInit[], Extras] => {
  const crumbs: MarkupInit[] = [];
  const extras: Extras = new Map();
  for (const child of host.children as Iterable<HTMLScriptElement>) {
    // One past the limit is enough for it to be reported.
    if (crumbs[MAX_CRUMBS]) break;
    if (child.hidden) continue;
    const init = child instanceof BcCrumb && readCrumb(child, pass);
    if (init) crumbs.push(init);
    else if (child.slot || child.type) extras.set(keywordOf(child.slot || child.type), child);
    // Typed separators are no loss, but words are.
    else if (!child.matches('script,style') && /\p{L}/u.test(child.textContent))
      pass.answers.report(mustBe(quote(child.textContent), 'in a <bc-crumb>'));
  }
  return [crumbs, extras];
};
