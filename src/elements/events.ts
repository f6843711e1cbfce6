import type { Crumb } from '../core/crumb/types.js';
import { windowOf } from './dom.js';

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

/** Gives `false` if a listener cancelled the event. */
export function emit<Type extends keyof BcTrailEventMap>(
  from: Element,
  type: Type,
  detail: BcTrailEventMap[Type]['detail'],
): boolean {
  const init = { detail, cancelable: type !== 'bc-change', bubbles: true, composed: true };
  return from.dispatchEvent(new (windowOf(from).CustomEvent)(type, init));
}

/** Waits a microtask, so that listeners can be added first and are free to change the trail. */
export function reportError(from: Element, error: unknown): void {
  const send = (): void => {
    if (emit(from, 'bc-error', { error })) console.error(error);
  };
  // The parser gives an element its attributes before its place, from where no event would bubble.
  const isBeingParsed = (): boolean =>
    !from.isConnected && from.ownerDocument.readyState === 'loading';
  queueMicrotask(() => (isBeingParsed() ? setTimeout(send) : send()));
}
