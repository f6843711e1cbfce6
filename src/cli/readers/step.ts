import { isTag, type AnyNode, type Element } from 'domhandler';
import type { ParsedPage } from '../page/parsed-page.js';

/** One level of a hierarchy, as a page states it. */
export interface Step {
  readonly label: string;
  /** As it is written. Missing for a group without a page. */
  readonly href?: string;
}

export const toStep = (page: ParsedPage, link: Element): Step => ({
  label: page.text(link),
  href: page.attribute(link, 'href'),
});

/** A toggle is a link that leads nowhere. */
export const leadsAway = (href: string | undefined): href is string =>
  href !== undefined && !/^\s*(#|javascript:)/i.test(href);

export const isLink = (node: AnyNode): boolean =>
  isTag(node) && node.name === 'a' && leadsAway(node.attribs.href);

export const isList = (node: AnyNode): boolean =>
  isTag(node) && /^(ul|ol|dl|menu)$/.test(node.name);
