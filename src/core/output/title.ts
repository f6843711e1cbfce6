import type { ResolvedCrumb } from '../crumb/types.js';

/** What `page-title` asks for. */
export interface Title {
  readonly text: string;
  readonly template: string;
  /** What the least certain label in it is. */
  readonly from: 'name' | 'guess' | 'pending' | 'failed';
  /** The title of the nearest crumb that needs no stand-in. */
  readonly fallback: string;
}

function fill(
  template: string,
  trail: readonly ResolvedCrumb[],
  own: ResolvedCrumb | undefined,
): string {
  const whole = trail
    .map(({ crumb }) => crumb.label)
    .reverse()
    .join(' ‹ ');
  return template.replace(/%[st]/g, (code) => (code === '%s' ? (own?.crumb.label ?? '') : whole));
}

function originOf(used: readonly ResolvedCrumb[]): Title['from'] {
  if (used.some(({ pending }) => pending)) return 'pending';
  if (used.some(({ provisional }) => provisional)) return 'failed';
  return used.some(({ guessed }) => guessed) ? 'guess' : 'name';
}

/** Fills the template of `page-title`. There is no title without a template, or a current crumb. */
export function titleFor(
  given: string | undefined,
  trail: readonly ResolvedCrumb[],
): Title | undefined {
  const current = given === undefined ? undefined : trail.find(({ crumb }) => crumb.current);
  if (!current) return undefined;
  const template = given || '%s';
  const known = trail.filter(({ provisional }) => !provisional);
  return {
    text: fill(template, trail, current),
    template,
    from: originOf(template.includes('%t') ? trail : [current]),
    fallback: fill(template, known, known.at(-1)),
  };
}
