import type { ReactiveController } from 'lit';
import type { Layout, Rules, Sizes } from './layout/fit.js';
import type { Snapshot } from './snapshot.js';

/** A step on the way to a snapshot. It gets what is known so far, and gives what it changes. */
type Step = (draft: Snapshot) => Partial<Snapshot> | false | undefined | void;

/** What a layout was chosen from. */
export interface Fitting {
  readonly rules: Rules;
  /** Missing while everything fits. */
  readonly sizes?: Sizes;
}

/** What a feature does for one trail: a reactive controller, with the steps that it takes part in. */
export interface Behaviour extends ReactiveController {
  /** Edits the `sources`. */
  gather?: Step;
  /** Edits the `trail`. */
  revise?: Step;
  /** Edits the `items` and the `separator`. */
  present?: Step;
  /** Edits the sizes. It may read from the DOM, but not write. */
  measure?(sizes: Sizes): Sizes;
  /** Edits the layout. */
  arrange?(layout: Layout, fitting: Fitting): Layout;
  /** Called between layout and paint, when the trail or its content has a new size. */
  hostResized?(row: HTMLElement): void;
  /** Called by `refresh()`. */
  hostRefreshed?(): void;
}
