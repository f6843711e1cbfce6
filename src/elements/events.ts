import type { Crumb } from '../core/types.js';

export interface NavigateDetail {
  readonly crumb: Crumb;
  readonly url: URL;
  /** What a router takes: path, query and fragment, without `base`. */
  readonly path: string;
}

export interface ChangeDetail {
  readonly crumbs: readonly Crumb[];
}

export interface ErrorDetail {
  readonly error: unknown;
}

export interface BcTrailEventMap {
  'bc-navigate': CustomEvent<NavigateDetail>;
  'bc-change': CustomEvent<ChangeDetail>;
  'bc-error': CustomEvent<ErrorDetail>;
}

declare global {
  // The events bubble, so elements, the document and the window can all listen for them.
  interface GlobalEventHandlersEventMap extends BcTrailEventMap {}
}
