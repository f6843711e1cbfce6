import type { Page } from '../../core/address/page.js';
import { isMarkup } from '../../core/crumb/check.js';
import {
  PENDING_LABEL,
  type Crumb,
  type Label,
  type ResolvedCrumb,
} from '../../core/crumb/types.js';
import { attempt, type ErrorHandler } from '../../core/errors/errors.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { isShortened } from '../../core/output/truncate.js';
import { isAlike } from '../../core/alike.js';
import { childOf } from '../../elements/children/crumb-child.js';
import type { Markup } from '../../elements/children/read-markup.js';
import { classNames, isElement } from '../../elements/dom.js';
import type { OptionsElement } from '../../elements/options-element.js';
import {
  showAsText,
  showWithControl,
  withName,
  type LinkOptions,
  type ShownCrumb,
} from '../../elements/shown-crumb.js';
import type { Snapshot } from '../../elements/snapshot.js';
import { LabelContents } from './label-contents.js';

/** A Node, a template or a translation with icons, which shows from inside the shadow root. */
function showMarkup(resolved: ResolvedCrumb, options: LinkOptions, markup: Markup): ShownCrumb {
  const { control } = markup;
  return isElement(control)
    ? showWithControl(resolved, options, markup, control)
    : showAsText(resolved, options, markup);
}

/** Spells out a relative address: the browser knows nothing of `url`, and a `<base>` would take `#/a` away. */
function withFullLink(
  item: ShownCrumb,
  { crumb: { href = '' }, url }: ResolvedCrumb,
  { hashPrefix }: Page,
  { baseURI, URL }: Document,
): ShownCrumb {
  if (!item.linked || href.startsWith('/')) return item;
  const staysAsTyped = href.startsWith('#') && (!hashPrefix || baseURI === URL);
  return staysAsTyped ? item : { ...item, attributes: { ...item.attributes, href: url?.href } };
}

/** Shows what resolving has made of the labels: markup, translations, and what `renderCrumb` gives. */
export class Presenter {
  readonly contents: LabelContents;
  readonly #host: OptionsElement;
  readonly #report: ErrorHandler;
  /** What `renderCrumb` was asked about last, and its answers. */
  #asked?: { render: unknown; crumbs: Crumb[]; address: string };
  #answers: (Label | null | undefined)[] = [];

  constructor(host: OptionsElement, report: ErrorHandler) {
    this.contents = new LabelContents(host);
    this.#host = host;
    this.#report = report;
  }

  present({ shown, trail }: Snapshot, page: Page): ShownCrumb[] {
    this.#askRenderCrumb(
      shown.map(({ crumb }) => crumb),
      page.url.href,
    );
    return shown.map((plain, i) => {
      const resolved = trail[i]!;
      const usual = this.#showUsual(resolved, plain, page);
      const custom = this.#answers[i];
      // Replacing an own link or button would lose its handlers.
      const item =
        custom == null || usual.markup?.interactive ? usual : this.#showCustom(resolved, custom);
      return withFullLink(item, resolved, page, this.#host.ownerDocument);
    });
  }

  #askRenderCrumb(crumbs: Crumb[], address: string): void {
    const render = this.#host.renderCrumb;
    const old = this.#asked;
    this.#asked = { render, crumbs, address };
    // A new answer would be drawn anew, and a new address alone is no reason for that.
    const onlyMoved = old && old.render === render && old.address !== address;
    if (onlyMoved && (!render || isAlike(crumbs, old.crumbs))) return;
    this.#answers = render
      ? crumbs.map((crumb, i) => attempt(() => render.call(this.#host, crumb, i), this.#report))
      : [];
  }

  #showUsual(resolved: ResolvedCrumb, plain: ShownCrumb, { locale }: Page): ShownCrumb {
    const { given, label, content, crumb, pending, isNamed } = resolved;
    if (content) return showMarkup(resolved, this.#host, this.contents.of(content));

    const child = childOf(given);
    const markup = child?.markup;
    // An icon alone stays, and has the new label as its name.
    const isReplaced =
      child &&
      (given.init.i18n || isNamed) &&
      label !== given.init.label &&
      markup?.textNodes.length !== 0;
    let usual = plain;
    if (isReplaced && markup?.hasIcon)
      usual = showMarkup(resolved, this.#host, this.contents.translate(markup, crumb.label));
    else if (isReplaced) usual = showAsText(resolved, this.#host);

    if (!pending || label !== PENDING_LABEL) return usual;
    const loading = builtInMessage('loading', locale, this.#report);
    return withName({ ...usual, classes: classNames(usual.classes, 'blank') }, loading);
  }

  #showCustom(resolved: ResolvedCrumb, custom: Label): ShownCrumb {
    const item = isMarkup(custom)
      ? showMarkup(resolved, this.#host, this.contents.of(custom))
      : { ...showAsText(resolved, this.#host), content: String(custom) };
    const { label } = resolved.crumb;
    const text = item.markup?.text ?? String(custom);
    return { ...(isShortened(text, label) ? withName(item, label) : item), isCustom: true };
  }
}
