import { crumbAt } from '../core/crumb/check.js';
import { iconOf, menuOf, showsOnlyIcon } from '../core/crumb/look.js';
import type { ResolvedCrumb } from '../core/crumb/types.js';
import { mistake } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import { builtInMessage } from '../core/messages/messages.js';
import { iconAttributes } from '../core/output/element-markup.js';
import { plainItem, resolveMenu } from '../core/resolve/menu.js';
import { element, escape, mergeAttributes } from './html.js';
import type { ResolvedTrail } from './resolve-now.js';
import { toHtml, TrustedMarkup } from './trusted-markup.js';

const HOUSE =
  '<svg viewBox="0 0 16 16" width="1em" height="1em" fill="currentColor"><path d="M8 1 0 8.5h2.5V15h4v-4.5h3V15h4V8.5H16z"></path></svg>';

/** A label's HTML with the crumb's icon. The element draws its own house, so `isHome` is for plain HTML. */
export function withIcon(
  label: string,
  { crumb, given }: ResolvedCrumb,
  isHome = false,
  mayStandAlone = true,
): string {
  const icon = iconOf(given.init);
  const isUsable = isString(icon) || icon instanceof TrustedMarkup;
  if (!isUsable && !isHome) return label;
  const isAlone = mayStandAlone && (isHome || showsOnlyIcon(given.init));
  const html = element(
    'span',
    iconAttributes(crumb.label, isAlone),
    isUsable ? toHtml(icon) : HOUSE,
  );
  return isAlone ? html : `${html} ${label}`;
}

/** The items of a crumb's menu. Nothing here can wait for them. */
export function menuItems(
  resolved: ResolvedCrumb,
  index: number,
  { rules }: ResolvedTrail,
): ResolvedCrumb[] {
  const { init } = resolved.given;
  if (!menuOf(init)) return [];
  const { value = [] } = resolveMenu(resolved, rules);
  if (rules.cache.isWaiting)
    rules.report(
      mistake(
        `${crumbAt(index, init)} has a menu that gives a promise. Await it, and give the array.`,
      ),
    );
  if (rules.cache.isWaiting) rules.cache.abortAll();
  return value;
}

/** For the attribute `menu` of a `<bc-crumb>`. */
export const menuJson = (items: readonly ResolvedCrumb[]): string | undefined =>
  items.length ? JSON.stringify(items.map(plainItem)) : undefined;

/** For plain HTML: a disclosure, which needs no script. */
export function menuHtml(
  items: readonly ResolvedCrumb[],
  { crumb }: ResolvedCrumb,
  { rules: { page, report } }: ResolvedTrail,
): string {
  if (!items.length) return '';
  const rows = items.map((item) => {
    const { label, href, disabled, current } = item.crumb;
    const aria = { 'aria-current': current && 'true' };
    const content = withIcon(escape(label), item, false, false);
    const link = mergeAttributes({ href }, item.given.init.attributes, aria);
    return element(
      'li',
      {},
      item.url && !disabled ? element('a', link, content) : element('span', aria, content),
    );
  });
  const name = `${crumb.label}, ${builtInMessage('more', page.locale, report)}`;
  const summary = element('summary', { 'aria-label': name }, '');
  return ` ${element('details', { class: 'menu' }, summary + element('ul', {}, rows.join('')))}`;
}
