import { textAttributes } from '../core/crumb/look.js';
import type { ResolvedCrumb } from '../core/crumb/types.js';
import { mistake } from '../core/errors/errors.js';
import type { ListItem } from '../core/output/breadcrumb-list.js';
import { crumbAttributes } from '../core/output/element-markup.js';
import { appearanceOf } from '../core/output/present.js';
import { isShortened, truncate } from '../core/output/truncate.js';
import { itemProperties, VOCABULARIES } from './annotations.js';
import { element, mergeAttributes } from './html.js';
import { menuHtml, menuItems, menuJson, withIcon } from './render-extras.js';
import type { Content, Plan } from './render-options.js';
import type { ResolvedTrail } from './resolve-now.js';
import { toHtml, TrustedMarkup } from './trusted-markup.js';

// Plain HTML has no stylesheet of ours to hide the full text with, and `img` lets a span have a name.
const named = (html: string, label: string): string =>
  element('span', { role: 'img', 'aria-label': label, title: label }, html);

/** What shows says less than the label: it is an icon without a name, or a part of the text. */
const needsName = (own: Content, label: string): boolean =>
  own instanceof TrustedMarkup
    ? !own.interactive && isShortened(own.textContent, label)
    : isShortened(String(own), label);

/** An `<a id>` inside a link would end that link, since anchors cannot nest. */
const withoutAnchors = (html: string): string => html.replace(/(<\/?)a(?=[\s>])/gi, '$1span');

export interface ItemExtras {
  /** What `renderCrumb` gave. */
  readonly custom?: Content | null;
  /** Its entry in the microdata or RDFa. */
  readonly listItem?: ListItem;
  /** Written after the crumb. */
  readonly separator: string;
  readonly isLast: boolean;
  readonly index: number;
  readonly trail: ResolvedTrail;
}

export function renderItem(resolved: ResolvedCrumb, plan: Plan, extras: ItemExtras): string {
  const { crumb, content, given } = resolved;
  const { custom, listItem, separator, isLast } = extras;
  const { item, link, text } = plan.parts;
  const vocabulary = listItem && VOCABULARIES[plan.format ?? ''];

  const own = custom ?? (content instanceof TrustedMarkup ? content : undefined);
  const interactive = own instanceof TrustedMarkup && own.interactive;
  const { linked, ariaCurrent } = appearanceOf(resolved, plan.options, interactive);
  const shortLabel = truncate(crumb.label, plan.options);
  const isCut = own === undefined && shortLabel !== undefined;
  const label = toHtml(own ?? shortLabel ?? crumb.label);

  if (
    item.tag &&
    custom instanceof TrustedMarkup &&
    RegExp(`^\\s*<${item.tag}[\\s>]`, 'i').test(label)
  ) {
    if (!vocabulary) return label;
    throw mistake(
      `renderCrumb gave a whole <${item.tag}>, which leaves no place for ${plan.format}. Set structuredData to "json-ld".`,
    );
  }

  const isNamed = isCut || (custom != null && needsName(custom, crumb.label));
  const isHome = extras.index === 0 && !!plan.options.homeIcon && !plan.isElement;
  const shown = withIcon(isNamed ? named(label, crumb.label) : label, resolved, isHome);
  const items = menuItems(resolved, extras.index, extras.trail);
  const menu = plan.isElement ? '' : menuHtml(items, resolved, extras.trail);

  const current = linked || interactive ? plan.parts.linkedCurrent : plan.parts.current;
  const marked = crumb.current ? current.attributes : undefined;
  // An own control that says it is current already must stay the only one that does.
  const saysCurrent = interactive && /\saria-current=/i.test(label);
  const aria = { 'aria-current': saysCurrent ? undefined : ariaCurrent };

  const ofText = textAttributes(given.init);
  const disabled = crumb.disabled ? { class: 'disabled' } : undefined;
  const textTag =
    (crumb.current && current.tag) || (interactive ? null : text.tag) || (item.tag ? null : 'span');
  const bodyTag = linked ? (link.tag ?? 'a') : textTag;
  const bodyAttributes = linked
    ? mergeAttributes({ href: crumb.href }, link.attributes, given.init.attributes, aria)
    : mergeAttributes(text.attributes, item.tag ? undefined : { ...ofText, ...aria, ...disabled });
  const body = element(
    bodyTag,
    item.tag ? bodyAttributes : mergeAttributes(bodyAttributes, marked),
    own && bodyTag === 'a' ? withoutAnchors(shown) : shown,
  );

  const properties = vocabulary ? itemProperties(listItem, vocabulary) : '';
  if (!item.tag)
    return (
      element(vocabulary && 'span', vocabulary?.item ?? {}, body + menu + properties) + separator
    );

  const spellsLabel = !content && !plan.renderCrumb && shown === label;
  const usesHead = plan.format === 'json-ld' || plan.options.pageTitle !== undefined;
  const attributes = mergeAttributes(
    item.attributes,
    marked,
    plan.isElement ? crumbAttributes(resolved, linked, isLast, usesHead) : undefined,
    plan.isElement && !spellsLabel ? { label: crumb.label } : undefined,
    plan.isElement ? { menu: menuJson(items) } : disabled,
    vocabulary?.item,
    linked ? undefined : { ...ofText, ...aria },
  );
  return element(item.tag, attributes, body + menu + properties + separator);
}
