import { breadcrumbList, listed, listItem, scriptText } from '../core/output/breadcrumb-list.js';
import { separatorOf } from '../core/crumb/look.js';
import type { Attributes, CrumbInit, CrumbList, ResolvedCrumb } from '../core/crumb/types.js';
import { landmarkAttributes, trailAttributes } from '../core/output/element-markup.js';
import { attempt, checkObject, wrongValue } from '../core/errors/errors.js';
import { isIterable, isObject, isString } from '../core/guards.js';
import { builtInMessage } from '../core/messages/messages.js';
import { visibleCrumbs } from '../core/output/present.js';
import { checkAbsolute } from '../core/output/structured-data.js';
import { VOCABULARIES } from './annotations.js';
import { block, element, mergeAttributes } from './html.js';
import { renderItem } from './render-item.js';
import { planOf, type Content, type Plan, type RenderOptions } from './render-options.js';
import { resolveNow, type ResolvedTrail } from './resolve-now.js';
import { toHtml, TrustedMarkup } from './trusted-markup.js';

/** What both the element's markup and plain HTML are made of. */
interface Pieces {
  readonly items: string[];
  /** For the list, with microdata or RDFa. */
  readonly annotation: Attributes | undefined;
  readonly script: string;
}

function renderPieces(resolvedTrail: ResolvedTrail, plan: Plan): Pieces {
  const {
    trail,
    rules: { cache },
  } = resolvedTrail;
  // The element hides and reverses for itself.
  const crumbs = plan.isElement ? trail : visibleCrumbs(trail, plan.options);
  const reversed = plan.options.reverse && !plan.isElement;
  const vocabulary = VOCABULARIES[plan.format ?? ''];
  const annotated = vocabulary ? listed(crumbs) : [];
  const listItems = new Map(
    annotated.map((resolved, i) => [resolved, listItem(resolved, i, annotated)]),
  );
  // Where a stylesheet draws the separators, a crumb's own would be a second one.
  const separatorAfter = (resolved: ResolvedCrumb | undefined): string => {
    const text =
      resolved && !plan.drawsSeparators && (separatorOf(resolved.given.init) ?? plan.separator);
    return text
      ? ` ${element('span', { class: 'separator', 'aria-hidden': 'true' }, toHtml(text))} `
      : '';
  };

  const reportProblems = (...contents: unknown[]): void =>
    contents
      .flatMap((one) => (one instanceof TrustedMarkup ? one.problems : []))
      .forEach(cache.report);
  reportProblems(plan.separator, plan.pretext, plan.posttext);
  const items = crumbs.map((resolved, index) => {
    const isLast = index === crumbs.length - 1;
    const custom = attempt(() => plan.renderCrumb?.(resolved.crumb, index), cache.report);
    reportProblems(custom, resolved.content, resolved.given.init.icon);
    return renderItem(resolved, plan, {
      custom,
      listItem: listItems.get(resolved),
      separator: separatorAfter(reversed ? crumbs[index - 1] : isLast ? undefined : resolved),
      isLast,
      index,
      trail: resolvedTrail,
    });
  });
  const list = plan.format === 'json-ld' && breadcrumbList(trail);
  return {
    items: reversed ? items.reverse() : items,
    annotation: annotated.length ? vocabulary?.list : undefined,
    script: list ? element('script', { type: 'application/ld+json' }, scriptText(list)) : '',
  };
}

/** Text is an attribute of the element; markup goes in a slot. */
function renderElement(
  { trail, rules: { page, cache } }: ResolvedTrail,
  { items, annotation, script }: Pieces,
  plan: Plan,
): string {
  const asText = (content?: Content): string | undefined =>
    isString(content) ? content : undefined;
  const asSlot = (slot: 'pretext' | 'posttext' | 'separator'): string => {
    const { tag, attributes } =
      slot === 'separator' ? { tag: null, attributes: {} } : plan.parts[slot];
    const content = plan[slot];
    return isObject(content)
      ? element(tag ?? 'span', { ...attributes, slot }, toHtml(content))
      : '';
  };
  const options = {
    ...plan.options,
    separator: asText(plan.separator),
    pretext: asText(plan.pretext),
    posttext: asText(plan.posttext),
    structuredData: plan.format === 'json-ld',
    // A relative one would move with each route.
    base: /^(\.|$)/.test(plan.options.base ?? '/') ? page.base : plan.options.base,
  };
  const { container } = plan.parts;
  return block(
    container.tag,
    mergeAttributes(
      { id: plan.id },
      landmarkAttributes(
        visibleCrumbs(trail, options).length > 0,
        options.label,
        page.locale,
        cache.report,
      ),
      container.attributes,
      trailAttributes(trail, options),
      annotation,
    ),
    [asSlot('pretext'), ...items, asSlot('posttext'), asSlot('separator'), script],
    plan.indent,
    0,
  );
}

function renderPlain(label: string, { items, annotation, script }: Pieces, plan: Plan): string {
  const { parts, indent, id, pretext, posttext } = plan;
  const { nav, container } = parts;
  const affix = (name: 'pretext' | 'posttext'): string =>
    element(parts[name].tag, parts[name].attributes, toHtml(plan[name]));

  const listAttributes = mergeAttributes(
    // Safari takes the role from a list without markers, unless it is spelled out.
    { id: nav.tag ? undefined : id, role: /^[ou]l$/i.test(container.tag ?? '') && 'list' },
    container.attributes,
    annotation,
  );
  // Styles that set items inline, such as Bootstrap 3's, count on a space between them.
  const spaced = parts.item.tag && !indent ? [items.join(' ')] : items;
  const listTag = container.tag ?? (annotation && 'span');
  const list = block(listTag, listAttributes, spaced, indent, nav.tag ? 1 : 0);
  return block(
    nav.tag,
    mergeAttributes(
      { id, role: nav.tag !== 'nav' && 'navigation', 'aria-label': label },
      nav.attributes,
    ),
    [pretext ? `${affix('pretext')} ` : '', list, posttext ? ` ${affix('posttext')}` : '', script],
    indent,
    0,
  );
}

const landmarkName = ({ rules: { page, cache } }: ResolvedTrail, { options }: Plan): string =>
  options.label || builtInMessage('label', page.locale, cache.report);

const isShown = ({ trail }: ResolvedTrail, { options, isElement }: Plan): boolean =>
  // The element may have only the title to keep.
  visibleCrumbs(trail, isElement ? { hideSingle: options.hideSingle } : options).length > 0;

function renderResolved(resolved: ResolvedTrail, plan: Plan): string {
  if (plan.format) checkAbsolute(resolved.trail);
  const pieces = renderPieces(resolved, plan);
  return plan.isElement
    ? renderElement(resolved, pieces, plan)
    : renderPlain(landmarkName(resolved, plan), pieces, plan);
}

/** Gives the HTML for resolved crumbs, plain inits or a stack; `''` if there is nothing to show. */
export function renderTrail(crumbs: CrumbList, options: RenderOptions = {}): string {
  const plan = planOf(options);
  const resolved = resolveNow(crumbs, options, plan.options);
  return isShown(resolved, plan) ? renderResolved(resolved, plan) : '';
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
  const where = 'The call to renderTrails()';
  if (!isIterable(trails)) throw wrongValue(where, 'trails', trails, 'an array of trails');
  checkObject(options, where, 'options');
  const { listSeparator = '', ...rest } = options;
  const plan = planOf(rest);
  const shown = [...trails]
    .map((crumbs) => resolveNow(crumbs, rest, plan.options))
    .filter((resolved) => isShown(resolved, plan));
  return shown
    .map((resolved, i) => {
      if (shown.length === 1) return renderResolved(resolved, plan);
      const label = `${landmarkName(resolved, plan)} ${i + 1}`;
      const id = plan.id && `${plan.id}-${i + 1}`;
      return renderResolved(resolved, { ...plan, id, options: { ...plan.options, label } });
    })
    .join(toHtml(listSeparator));
}
