import type { Item } from './item.js';
import type { Extras } from './markup.js';
import type { OptionsElement } from './options-element.js';

/** How a trail fits its room. */
export interface Fit {
  /** How many crumbs are behind the button. */
  hidden: number;
  /**
   * While the width hides crumbs, the style that keeps asking for the trail's size with them.
   * Otherwise a parent that shrinks to fit would never offer more room again.
   */
  fullSize: string;
  /** Even with all else hidden, the last crumb does not fit. */
  squeezed: boolean;
}

/** The fit of a trail with room to spare. */
export const ROOMY = { fullSize: '', squeezed: false };

/** Everything that a drawing of a trail shows. */
export interface Scene extends Fit {
  readonly host: OptionsElement;
  items: readonly Item[];
  extras?: Extras;
  label?: string;
  menuLabel?: string;
  /** Whether the menu is open. */
  open?: boolean;
}

/**
 * The crumbs to hide, as [from, to): the middle ones from the root on, then those kept at the
 * start, then those kept at the end. They are always one run.
 */
export const hiddenRange = ({ host, items }: Scene, hidden: number): [number, number] => {
  const to = Math.max(
    Math.min((host.keepStart as number) + hidden, items.length - (host.keepEnd || 1)),
    hidden,
  );
  return [to - hidden, to];
};

/** How many crumbs `max-items` hides, whatever the width. */
export const hiddenByCount = ({ host, items }: Scene): number =>
  Math.max(items.length - (host.maxItems ?? items.length), 0);
