/** Layout works in fractions of a pixel, and sums of them drift. */
export const TOLERANCE = 0.1;

/** How far labels are shortened, in em: before any crumb is hidden, and before the parent is. */
const LONG_LABEL = 12;
export const SHORT_LABEL = 4;

/** What decides the order in which crumbs are hidden. */
export interface Rules {
  readonly count: number;
  readonly keepStart: number;
  readonly keepEnd: number;
  readonly maxItems: number;
  /** The last crumb is the current one, so the one before it is the parent. */
  readonly endsInCurrent: boolean;
  /** The index of the current crumb, which is never hidden, or -1. */
  readonly current: number;
}

/** Natural sizes, in pixels. */
export interface Sizes {
  readonly room: number;
  readonly em: number;
  /** `label` is the part of `width` that can be shortened. */
  readonly crumbs: readonly { readonly width: number; readonly label: number }[];
  readonly button: number;
  /** All of the row that is no item, such as the list's margins, borders and padding. */
  readonly frame: number;
  /** The part of the frame that the texts before and after the list take. */
  readonly affixes: number;
  readonly height: number;
}

/** How a trail fits its room. */
export interface Layout {
  /** The crumbs behind the button are those from `from` up to `to`, but for the current one. */
  readonly from: number;
  readonly to: number;
  /** Every run of hidden crumbs touches this index, so the button never has to move. */
  readonly buttonIndex: number;
  /** How each crumb gives way, if it does. */
  readonly states: readonly ('hidden' | 'shortened' | undefined)[];
  /** For the row. `tight` applies the shortening. */
  readonly classes: string;
  readonly isReversed?: boolean;
  /** The sizes for the stylesheet. Missing while there is room for everything. */
  readonly style?: string;
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** How many crumbs `max-items` hides, whatever the width. */
const hiddenByCount = ({ count, maxItems }: Rules): number => Math.max(count - maxItems, 0);

/** How many crumbs at the end are hidden last: the parent too, unless `max-items` has taken it. */
function keptAtEnd(rules: Rules): number {
  const { count, keepStart, keepEnd, endsInCurrent } = rules;
  const least = hiddenByCount(rules);
  const countTakesParent = least > 0 && keepEnd < 2 && keepStart + least >= count - 1;
  return Math.max(keepEnd, endsInCurrent && !countTakesParent ? 2 : 1);
}

/** Hides the middle crumbs from the root on, then those kept at the start, then those at the end. */
function hiding(rules: Rules, hidden: number): Pick<Layout, 'from' | 'to' | 'buttonIndex'> {
  const buttonIndex = Math.max(Math.min(rules.keepStart, rules.count - keptAtEnd(rules)), 0);
  const to = Math.max(Math.min(rules.keepStart + hidden, rules.count - keptAtEnd(rules)), hidden);
  const from = to - hidden;
  if (rules.current < from || rules.current >= to) return { from, to, buttonIndex };
  // The current crumb stays, so the run takes in one more.
  const longer = Math.min(hidden + 1, rules.count - 1);
  if (longer === 1) return { from: to, to, buttonIndex };
  return hiding({ ...rules, current: -1 }, longer);
}

/** The layout that hides this many crumbs. By default, the one with room for everything. */
export function layoutHiding(rules: Rules, hidden = hiddenByCount(rules)): Layout {
  const run = hiding(rules, hidden);
  const states = Array.from({ length: run.to }, (_, i) =>
    i < run.from || i === rules.current ? undefined : ('hidden' as const),
  );
  return { ...run, states, classes: '' };
}

/** The width to shorten the longest labels to, so that together they take `room`. */
function capFor(labels: readonly number[], room: number): number {
  let left = room;
  const sorted = labels.toSorted((a, b) => a - b);
  for (const [i, label] of sorted.entries()) {
    const share = left / (sorted.length - i);
    if (label > share + TOLERANCE / sorted.length) return share;
    left -= label;
  }
  return Infinity;
}

/** A function for the trail's width when it hides a number of crumbs and caps its labels at `cap`. */
function widthsAt(cap: number, rules: Rules, sizes: Sizes): (hidden: number) => number {
  let total = 0;
  const starts = [
    0,
    ...sizes.crumbs.map(({ width, label }) => (total += width - Math.max(label - cap, 0))),
  ];
  return (hidden) => {
    const { from, to } = hiding(rules, hidden);
    const span = (start: number, end: number): number => (starts[end] ?? 0) - (starts[start] ?? 0);
    const { current } = rules;
    const staying = current >= from && current < to ? span(current, current + 1) : 0;
    const saved = from < to ? span(from, to) - staying - sizes.button : 0;
    return sizes.frame + total - saved;
  };
}

/** The fewest crumbs to hide, given that labels are shortened first. */
function countToHide(rules: Rules, sizes: Sizes): number {
  const least = hiddenByCount(rules);
  const fits = (width: number): boolean => width <= sizes.room + TOLERANCE;
  const most = Math.max(
    rules.count - Math.min(keptAtEnd(rules), rules.endsInCurrent ? 2 : 1),
    least,
  );

  const withLongLabels = widthsAt(LONG_LABEL * sizes.em, rules, sizes);
  for (let hidden = least; hidden <= most; hidden++)
    if (fits(withLongLabels(hidden))) return hidden;
  // The button may be wider than the crumbs that it would stand for.
  const hidden = withLongLabels(least) <= withLongLabels(most) ? least : most;
  return fits(widthsAt(SHORT_LABEL * sizes.em, rules, sizes)(hidden)) ? hidden : rules.count - 1;
}

/**
 * While it gives way, a trail keeps asking for its full size. Otherwise a parent that shrinks to
 * fit would never offer more room again.
 */
function styleFor(fullWidth: number, { height }: Sizes, cap: number): string {
  const size = `grid-template: minmax(${height}px, auto) / minmax(0, ${fullWidth.toFixed(2)}px)`;
  // Only where it is needed, since a new custom property restyles every crumb.
  return cap === Infinity ? size : `${size}; --bc-cap: ${cap.toFixed(2)}px`;
}

/** Shortens before it hides, and keeps the parent longest. Room left over goes back to the labels. */
export function chooseLayout(rules: Rules, sizes: Sizes): Layout {
  const { room, crumbs } = sizes;
  const naturalWidth = widthsAt(Infinity, rules, sizes);
  const fullWidth = naturalWidth(hiddenByCount(rules));
  if (fullWidth <= room + TOLERANCE) return layoutHiding(rules);

  const hidden = countToHide(rules, sizes);
  const layout = layoutHiding(rules, hidden);
  const labels = crumbs.filter((_, i) => !layout.states[i]).map(({ label }) => label);
  const roomForLabels = room - (naturalWidth(hidden) - sum(labels));
  const cap = Math.max(capFor(labels, roomForLabels), 0);
  const states = crumbs.map(
    ({ label }, i) => layout.states[i] ?? (label > cap ? 'shortened' : undefined),
  );
  const classes = states.includes('shortened') ? 'tight' : '';
  return { ...layout, states, classes, style: styleFor(fullWidth, sizes, cap) };
}
