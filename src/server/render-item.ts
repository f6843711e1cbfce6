import type { ListItem } from '../core/breadcrumb-list.js';
import { check } from '../core/errors.js';
import { isLinked, type Resolved } from '../core/resolve.js';
import { truncate } from '../core/text.js';
import type { Attributes } from '../core/types.js';
import { itemProperties, VOCABULARIES } from './annotations.js';
import { element, escape, mergeAttributes } from './html.js';
import type { Content, Plan } from './render-options.js';
import { toHtml, TrustedMarkup } from './trusted-html.js';

// Plain HTML has no stylesheet of ours to hide the full text with, and `img` lets a span have a name.
const cutLabel = (short: string, full: string): string =>
  element('span', { role: 'img', 'aria-label': full, title: full }, escape(short));

export interface ItemExtras {
  /** What `renderCrumb` gave. */
  readonly custom?: Content | null;
  /** Its entry in the microdata or RDFa. */
  readonly listItem?: ListItem;
  /** Written after the crumb. */
  readonly separator: string;
  /** For the item. */
  readonly attributes?: Attributes;
}

export function renderItem(resolved: Resolved, plan: Plan, extras: ItemExtras): string {
  const { crumb, content, init } = resolved;
  const { custom, listItem, separator } = extras;
  const { item, link, text, current } = plan.parts;
  const vocabulary = listItem && VOCABULARIES[plan.format ?? ''];

  const rich = custom ?? (content instanceof TrustedMarkup ? content : undefined);
  const short = rich === undefined ? truncate(crumb.label, plan.maxLength) : undefined;
  const label = short ? cutLabel(short, crumb.label) : toHtml(rich ?? crumb.label);

  if (
    custom instanceof TrustedMarkup &&
    item.tag &&
    new RegExp(`^\\s*<${item.tag}[\\s>]`, 'i').test(label)
  ) {
    check(!vocabulary, 'structuredData', 'json-ld when renderCrumb builds whole items');
    return label;
  }

  const hasControl = rich instanceof TrustedMarkup && /<(a|button)[\s>]/i.test(label);
  const linked = !hasControl && isLinked(resolved, plan);
  const itemTag = item.tag ?? (vocabulary && 'span');
  const marked = crumb.current ? current.attributes : undefined;
  // An own control that says it is current already must stay the only one that does.
  const saysCurrent = hasControl && /\saria-current=/i.test(label);
  const aria = {
    'aria-current': crumb.current && !saysCurrent ? (plan.currentType ?? 'page') : undefined,
  };

  const textTag =
    (crumb.current && current.tag) || (hasControl ? null : text.tag) || (item.tag ? null : 'span');
  const own = linked
    ? mergeAttributes({ href: crumb.href }, link.attributes, init.attributes, aria)
    : mergeAttributes(text.attributes, item.tag ? undefined : aria);
  const body = element(
    linked ? (link.tag ?? 'a') : textTag,
    item.tag ? own : mergeAttributes(own, marked),
    label,
  );

  const properties = vocabulary ? itemProperties(listItem, vocabulary) : '';
  if (!item.tag) return element(itemTag, vocabulary?.item ?? {}, body + properties) + separator;
  const attributes = mergeAttributes(
    item.attributes,
    marked,
    extras.attributes,
    vocabulary?.item,
    linked ? undefined : aria,
  );
  return element(item.tag, attributes, body + properties + separator);
}
