import { checkInit, ORIGIN, type Origin, type SourceInit } from '../core/crumb-init.js';
import { isString, MAX_CRUMBS, mustBe, quote } from '../core/errors.js';
import type { Pass } from '../core/pass.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { BcCrumb } from './crumb.js';

/** What a crumb was read from, kept since reading the DOM is most of a render's cost. */
export interface MarkupOrigin extends Origin {
  written?: BcCrumb;
  text?: string;
  /** Its first child element, if it holds more than text. */
  rich?: Element | null;
}

/** A trail's other children, by their `slot` or `type`. */
export type Extras = Map<string, Element>;

export const ownControl = (content: Element): HTMLElement | null =>
  content.querySelector('a[href],button');

const readCrumb = (written: BcCrumb, { answers }: Pass): SourceInit | undefined => {
  const given: Partial<BcCrumb> = {};
  for (const name of written.getAttributeNames() as 'key'[]) given[name] = written[name];
  const rich = written.firstElementChild;
  const text = collapseSpaces(written.textContent);
  const icon = rich && written.querySelector<HTMLImageElement>('[alt],[aria-label]');
  const i18n = given.i18n?.trim();
  const label =
    collapseSpaces(given.label) || text || collapseSpaces(icon?.ariaLabel ?? icon?.alt) || i18n;
  // With no child either, the parser or a framework has yet to fill it.
  if (!label && !rich) return undefined;
  // A last child may still be in the parser's hands.
  if (!label && written.nextSibling) answers.report(mustBe('an icon <bc-crumb>', 'given a label'));

  const init: SourceInit = {
    label: label || written,
    href: (rich && ownControl(written))?.getAttribute('href') ?? given.href,
    key: given.key?.trim(),
    i18n,
    current: given.current,
    attributes: { target: given.target?.trim(), rel: given.rel },
    [ORIGIN]: { written, text, rich } as MarkupOrigin,
  };
  // One by one, so that a wrong rule costs only itself.
  for (const name of ['only', 'except', 'match'] as const) {
    const typed = given[name];
    const value = isString(typed) && name !== 'match' ? typed.match(/\S+/g) : typed;
    try {
      if (value) (init[name] as unknown) = checkInit({ label: 0, [name]: value })[name];
    } catch (error) {
      answers.report(error);
    }
  }
  return init;
};

export const readMarkup = (host: Element, pass: Pass): [SourceInit[], Extras] => {
  const crumbs: SourceInit[] = [];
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
