import type { ResolvedCrumb } from '../crumb/types.js';

/** Fills the template of `page-title`. There is no title without a template, or a current crumb. */
export function titleFor(
  template: string | undefined,
  trail: readonly ResolvedCrumb[],
): string | undefined {
  const current = trail.find(({ crumb }) => crumb.current)?.crumb;
  if (template === undefined || !current) return undefined;
  const whole = trail
    .map(({ crumb }) => crumb.label)
    .reverse()
    .join(' ‹ ');
  return (template || '%s').replace(/%[st]/g, (code) => (code === '%s' ? current.label : whole));
}
