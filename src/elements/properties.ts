import { reportError } from './events.js';

/** Passes properties that were set before the upgrade through the class's setters. */
export function upgradeProperties(element: Element, isProperty: (name: string) => boolean): void {
  for (const name of Object.keys(element).filter(isProperty)) {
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
