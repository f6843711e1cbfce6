import { breadcrumbList, listed, listItem, scriptText } from '../core/breadcrumb-list.js';
import { check, isObject, isString } from '../core/errors.js';
import { builtIn } from '../core/messages.js';
import type { Pass } from '../core/pass.js';
import type { Resolved } from '../core/resolve.js';
import { checkAbsolute } from '../core/structured-data.js';
import type { CrumbInit } from '../core/types.js';
import { VOCABULARIES } from './annotations.js';
import { crumbAttributes, trailAttributes } from './element-attributes.js';
import { block, element, mergeAttributes } from './html.js';
import { renderItem } from './render-item.js';
import { planOf, type Content, type Plan, type RenderOptions } from './render-options.js';
import { resolveNow } from './resolve-now.js';
import { toHtml } from './trusted-html.js';

function renderItems(
  trail: Resolved[],
  plan: Plan,
  { answers }: Pass,
): [items: string[], annotated: boolean] {
  const annotated = VOCABULARIES[plan.format ?? ''] ? listed(trail) : [];
  const listItems = new Map(annotated.map((resolved, i) => [resolved, listItem(resolved, i)]));
  const sign = plan.separator;
  const separator =
    sign && !plan.isElement
      ? ` ${element('span', { class: 'separator', 'aria-hidden': 'true' }, toHtml(sign))} `
      : '';
  // The element reverses for itself.
  const reversed = plan.reverse && !plan.isElement;

  const items = trail.map((resolved, index) => {
    let custom: Content | null | undefined;
    try {
      custom = plan.renderCrumb?.(resolved.crumb, index);
    } catch (error) {
      answers.report(error);
    }
    const isLast = index === trail.length - 1;
    return renderItem(resolved, plan, {
      custom,
      listItem: listItems.get(resolved),
      separator: (reversed ? index === 0 : isLast) ? '' : separator,
      attributes: plan.isElement ? crumbAttributes(resolved, isLast, plan) : undefined,
    });
  });
  return [reversed ? items.reverse() : items, annotated.length > 0];
}

function renderAffix(name: 'pretext' | 'posttext', plan: Plan): string {
  const content = plan[name];
  const { tag, attributes } = plan.parts[name];
  if (!content) return '';
  if (plan.isElement)
    return isString(content)
      ? ''
      : element(tag ?? 'span', { ...attributes, slot: name }, toHtml(content));
  const html = element(tag, attributes, toHtml(content));
  return name === 'pretext' ? `${html} ` : ` ${html}`;
}

const isShown = (trail: Resolved[], plan: Plan): boolean =>
  trail.length > (plan.hideSingle ? 1 : 0);

function renderResolved(trail: Resolved[], pass: Pass, plan: Plan): string {
  if (plan.format) checkAbsolute(trail);

  const { parts, indent, id, separator } = plan;
  const { nav, container } = parts;
  const [items, annotated] = renderItems(trail, plan, pass);
  const annotation = annotated ? VOCABULARIES[plan.format ?? '']?.list : undefined;
  const list = plan.format === 'json-ld' && breadcrumbList(trail);
  const script = list ? element('script', { type: 'application/ld+json' }, scriptText(list)) : '';
  const [pretext, posttext] = [renderAffix('pretext', plan), renderAffix('posttext', plan)];

  if (plan.isElement) {
    const attributes = mergeAttributes(
      { id },
      container.attributes,
      trailAttributes(trail, plan),
      annotation,
    );
    const slotted = isObject(separator)
      ? element('span', { slot: 'separator' }, toHtml(separator))
      : '';
    return block(
      container.tag,
      attributes,
      [pretext, ...items, posttext, slotted, script],
      indent,
      0,
    );
  }

  const listAttributes = mergeAttributes(
    // Safari takes the role from a list without markers, unless it is spelled out.
    { id: nav.tag ? undefined : id, role: /^[ou]l$/i.test(container.tag ?? '') && 'list' },
    container.attributes,
    annotation,
  );
  // Styles that set items inline, such as Bootstrap 3's, count on a space between them.
  const spaced = parts.item.tag && !indent ? [items.join(' ')] : items;
  const listHtml = block(
    container.tag ?? (annotation && 'span'),
    listAttributes,
    spaced,
    indent,
    nav.tag ? 1 : 0,
  );
  const navAttributes = mergeAttributes(
    {
      id,
      role: nav.tag !== 'nav' && 'navigation',
      'aria-label': plan.label || builtIn(pass, 'label'),
    },
    nav.attributes,
  );
  return block(nav.tag, navAttributes, [pretext, listHtml, posttext, script], indent, 0);
}

/** Gives the HTML for resolved crumbs, plain inits or a stack; `''` if there is nothing to show. */
export function renderTrail(crumbs: Iterable<CrumbInit>, options: RenderOptions = {}): string {
  const plan = planOf(options);
  const [trail, pass] = resolveNow(crumbs, options, plan);
  return isShown(trail, plan) ? renderResolved(trail, pass, plan) : '';
}

export interface RenderTrailsOptions extends RenderOptions {
  /** Written between the trails. */
  listSeparator?: Content;
}

/** Renders several trails. Each landmark's name and `id` gets a number, since they must differ. */
export function renderTrails(
  trails: Iterable<Iterable<CrumbInit>>,
  options: RenderTrailsOptions = {},
): string {
  check(isObject(trails) && Symbol.iterator in trails, 'trails', 'an array of trails');
  check(isObject(options), 'options', 'an object');
  const { listSeparator = '', ...rest } = options;
  const plan = planOf(rest);
  const shown = [...trails]
    .map((crumbs) => resolveNow(crumbs, rest, plan))
    .filter(([trail]) => isShown(trail, plan));
  return shown
    .map(([trail, pass], i) => {
      if (shown.length === 1) return renderResolved(trail, pass, plan);
      const label = `${plan.label || builtIn(pass, 'label')} ${i + 1}`;
      return renderResolved(trail, pass, { ...plan, label, id: plan.id && `${plan.id}-${i + 1}` });
    })
    .join(toHtml(listSeparator));
}
