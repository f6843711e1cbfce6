/** A link or button in a menu. */
export interface Stop {
  readonly element: HTMLElement;
  readonly label: string;
}

/** How long the next letter may take to belong to the same name, in milliseconds. */
const TYPING_PAUSE = 700;

let typed = { text: '', time: -Infinity };

/** The stop whose label starts with what is being typed. One letter, again and again, goes through those that start with it. */
function typedStop(
  { key, timeStamp }: KeyboardEvent,
  stops: readonly Stop[],
  at: number,
): number | undefined {
  const earlier = timeStamp - typed.time < TYPING_PAUSE ? typed.text : '';
  if (!/^.$/u.test(key) || (key === ' ' && !earlier)) return undefined;
  const letter = key.toLowerCase();
  typed = { text: earlier + letter, time: timeStamp };
  const find = (start: string, from: number): number | undefined => {
    const fitting = stops.flatMap(({ label }, i) =>
      label.toLowerCase().startsWith(start) ? i : [],
    );
    return fitting.find((i) => i >= from) ?? fitting[0];
  };
  const whole = earlier ? find(typed.text, at) : undefined;
  return whole ?? (earlier.replaceAll(letter, '') ? undefined : find(letter, at + 1));
}

/** Where a key takes the focus from the stop at `at`, as an index for `at()`. On the button, `at` is -1. */
export function stopAfter(
  event: KeyboardEvent,
  stops: readonly Stop[],
  at: number,
  isOpen: boolean,
): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const ends = isOpen && { Home: 0, End: -1 };
  const next = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, ...ends }[event.key];
  return next ?? (isOpen ? typedStop(event, stops, at) : undefined);
}
