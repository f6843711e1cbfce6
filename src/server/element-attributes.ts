import { attributeFor } from '../core/options.js';
import { isLinked, type Resolved } from '../core/resolve.js';
import { truncate } from '../core/text.js';
import type { Attributes } from '../core/types.js';
import type { Plan } from './render-options.js';

// Not `url` or `match`: the browser knows its address, and the current crumb is settled already.
const PASSED_ON = [
  'label',
  'separator',
  'list',
  'pretext',
  'posttext',
  'linkCurrent',
  'currentType',
  'hideSingle',
  'reverse',
  'overflow',
  'maxItems',
  'keepStart',
  'keepEnd',
  'base',
  'routing',
  'pageTitle',
] as const;

const ATTRIBUTES = PASSED_ON.map((name) => [name, attributeFor(name)] as const);

/** The attributes that make `<bc-trail>` show what the server resolved. */
export function trailAttributes(trail: readonly Resolved[], plan: Plan): Attributes {
  const attributes: Record<string, Attributes[string]> = {
    match: trail.some(({ crumb }) => crumb.current) ? undefined : 'none',
    'structured-data': plan.format === 'json-ld',
  };
  for (const [name, attribute] of ATTRIBUTES) {
    const value = plan[name];
    // Markup goes in a slot instead.
    if (value !== undefined && typeof value !== 'object') attributes[attribute] = value;
  }
  return attributes;
}

export function crumbAttributes(resolved: Resolved, isLast: boolean, plan: Plan): Attributes {
  const { crumb, content } = resolved;
  const showsLabel = !content && !plan.renderCrumb && !truncate(crumb.label, plan.maxLength);
  return {
    // A crumb shown as text still needs its address, for `crumbs` and structured data.
    href: isLinked(resolved, plan) ? undefined : crumb.href,
    key: crumb.key,
    // Left off the last crumb, so that crumbs added in the browser can take over.
    current: crumb.current && !isLast,
    label: showsLabel ? undefined : crumb.label,
  };
}
