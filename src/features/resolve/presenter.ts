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
import { isAlike } from '../../elements/alike.js';
import { classNames, isElement } from '../../elements/dom.js';
import {
  controlItem,
  textItem,
  withName,
  type Item,
  type ItemOptions,
} from '../../elements/item.js';
import { childOf } from '../../elements/markup.js';
import type { OptionsElement } from '../../elements/options-element.js';
import type { Markup } from '../../elements/read-markup.js';
import type { Snapshot } from '../../elements/snapshot.js';
import { LabelContents } from './label-contents.js';

/** A Node, a template or a translation with icons, which shows from inside the shadow root. */
function richItem(resolved: ResolvedCrumb, options: ItemOptions, markup: Markup): Item {
  const { control } = markup;
  return isElement(control)
    ? controlItem(resolved, options, markup, control)
    : textItem(resolved, options, markup);
}

/** Spells out a relative address: the browser knows nothing of `url`, and a `<base>` would take `#/a` away. */
function withFullLink(
  item: Item,
  { href = '', url }: ResolvedCrumb,
  { hashPrefix }: Page,
  { baseURI, URL }: Document,
): Item {
  if (!item.linked || href.startsWith('/')) return item;
  const staysAsTyped = href.startsWith('#') && (!hashPrefix || baseURI === URL);
  return staysAsTyped ? item : { ...item, attributes: { ...item.attributes, href: url?.href } };
}

export interface Presenter {
  readonly contents: LabelContents;
  present(draft: Snapshot, page: Page): Item[];
}

/** Shows what resolving has made of the labels: markup, translations, and what `renderCrumb` gives. */
export function presenterFor(host: OptionsElement, report: ErrorHandler): Presenter {
  const contents = new LabelContents(host);
  /** What `renderCrumb` was asked about last, and its answers. */
  let asked: { render: unknown; crumbs: Crumb[]; address: string } | undefined;
  let answers: (Label | null | undefined)[] = [];

  function askRenderCrumb(crumbs: Crumb[], address: string): void {
    const render = host.renderCrumb;
    const old = asked;
    asked = { render, crumbs, address };
    // A new answer would be drawn anew, and a new address alone is no reason for that.
    const onlyMoved = old && old.render === render && old.address !== address;
    if (onlyMoved && (!render || isAlike(crumbs, old.crumbs))) return;
    answers = render
      ? crumbs.map((crumb, i) => attempt(() => render.call(host, crumb, i), report))
      : [];
  }

  function usualItem(resolved: ResolvedCrumb, item: Item, { locale }: Page): Item {
    const { given, label, content, crumb, pending, isNamed } = resolved;
    const { init } = given;
    const child = childOf(given);
    if (content) return richItem(resolved, host, contents.of(content));

    const markup = child?.markup;
    // An icon alone stays, and has the new label as its name.
    const isReplaced =
      child && (init.i18n || isNamed) && label !== init.label && markup?.textNodes.length !== 0;
    let usual = item;
    if (isReplaced && markup?.hasIcon)
      usual = richItem(resolved, host, contents.translate(markup, crumb.label));
    else if (isReplaced) usual = textItem(resolved, host);

    if (!pending || label !== PENDING_LABEL) return usual;
    const loading = builtInMessage('loading', locale, report);
    return withName({ ...usual, classes: classNames(usual.classes, 'blank') }, loading);
  }

  function customItem(resolved: ResolvedCrumb, custom: Label): Item {
    const item = isMarkup(custom)
      ? richItem(resolved, host, contents.of(custom))
      : { ...textItem(resolved, host), content: String(custom) };
    return { ...item, isCustom: true };
  }

  return {
    contents,
    present({ items, trail }, page) {
      askRenderCrumb(
        items.map(({ crumb }) => crumb),
        page.url.href,
      );
      return items.map((written, i) => {
        const resolved = trail[i]!;
        const usual = usualItem(resolved, written, page);
        const custom = answers[i];
        // Replacing an own link or button would lose its handlers.
        const item =
          custom == null || usual.markup?.interactive ? usual : customItem(resolved, custom);
        return withFullLink(item, resolved, page, host.ownerDocument);
      });
    },
  };
}
