import type { Page } from '../../core/address/page.js';
import { PENDING_LABEL, type CrumbInit, type GivenCrumb } from '../../core/crumb/types.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';
import { plainMenu } from '../../core/resolve/menu.js';
import { PageRules } from '../../core/resolve/page-rules.js';

/**
 * The fields of the crumb at `path` with their functions answered, since no function can go from a
 * server to the browser. `null` if the crumb stays out.
 */
export function plainCrumb(
  given: GivenCrumb,
  path: string,
  page: Page,
  cache: AsyncCache,
): CrumbInit | null {
  if (given.skipped) return null;
  const values = new PageRules(page, cache, {}).valuesOf(
    { ...given, init: { placeholder: PENDING_LABEL, ...given.init } },
    0,
  );
  if (!values) return null;
  const {
    label,
    href,
    if: _if,
    unless,
    only,
    except,
    i18n,
    params,
    provisional,
    menu,
    ...plain
  } = given.init;
  const name = values.label ?? (label ? plain.placeholder : undefined);
  return {
    ...plain,
    ...(menu && { menu: plainMenu(name ?? path, given, page, cache) }),
    ...(name && { label: name }),
    ...((provisional || (label && !values.label)) && { provisional: true }),
    ...(values.href !== path && { href: values.href == null ? null : String(values.href) }),
  };
}
