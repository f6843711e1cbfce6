import { reportError } from './events.js';

export function defineProperty<Host extends Element>(
  prototype: Host,
  name: string,
  get: (host: Host) => unknown,
  set: (host: Host, value: unknown) => void,
): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Host) {
      return get(this);
    },
    set(this: Host, value: unknown) {
      set(this, value);
    },
  });
}

/** Passes properties that were set before the upgrade through the class's setters. */
export function upgradeProperties(element: Element, names: readonly string[]): void {
  for (const name of Object.keys(element)) {
    if (!names.includes(name)) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    try {
      Reflect.set(element, name, value);
    } catch (error) {
      // Throwing here would leave the element without its class for good.
      reportError(element, error);
    }
  }
}
