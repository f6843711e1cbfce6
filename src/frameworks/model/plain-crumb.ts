import { PENDING_LABEL, type CrumbInit, type GivenCrumb } from '../../core/crumb/types.js';
import { plainItem, resolveMenu } from '../../core/resolve/menu.js';
import type { PageRules } from '../../core/resolve/page-rules.js';

/**
 * The fields of the crumb at `path` with their functions answered, since no function can go from a
 * server to the browser. `null` if the crumb stays out.
 */
export function plainCrumb(given: GivenCrumb, path: string, rules: PageRules): CrumbInit | null {
  if (given.skipped) return null;
  const values = rules.valuesOf(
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
    ...(menu && {
      menu: resolveMenu({ label: name ?? path, given, scope: values.scope }, rules).value?.map(
        plainItem,
      ),
    }),
    ...(name && { label: name }),
    ...((provisional || (label && !values.label)) && { provisional: true }),
    ...(values.href !== path && { href: values.href == null ? null : String(values.href) }),
  };
}
