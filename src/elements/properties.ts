import { reportError } from './events.js';

/** Defines properties that all work alike. */
export function defineProperties<Host extends Element, Name extends string>(
  prototype: Host,
  names: readonly Name[],
  get: (host: Host, name: Name) => unknown,
  set: (host: Host, name: Name, value: unknown) => void,
): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host) {
        return get(this, name);
      },
      set(this: Host, value: unknown) {
        set(this, name, value);
      },
    });
  }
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
