/** `HTMLElement`, or a stand-in that makes importing the classes in Node harmless. */
export const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** Gives `false` if a listener cancelled the event. */
export const emit = (from: Element, type: string, detail: unknown): boolean =>
  from.dispatchEvent(
    new CustomEvent(type, {
      detail,
      cancelable: type !== 'bc-change',
      bubbles: true,
      composed: true,
    }),
  );

/** Waits a microtask, so that listeners can be added first and are free to change the trail. */
export const reportError = (from: Element, error: unknown): void =>
  queueMicrotask(() => emit(from, 'bc-error', { error }) && console.error(error));

export const defineProperties = <Host extends Element, Name extends string>(
  prototype: Host,
  names: readonly Name[],
  get: (host: Host, name: Name) => unknown,
  set: (host: Host, name: Name, value: unknown) => void,
): void => {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: Host) {
        return get(this, name);
      },
      set(this: Host, value: unknown) {
        set(this, name, value);
      },
    });
  }
};

/** Passes properties that were set before the upgrade through the class's setters. */
export const upgradeProperties = (element: Element): void => {
  const own = element as unknown as Record<string, unknown>;
  for (const [name, value] of Object.entries(own)) {
    delete own[name];
    try {
      own[name] = value;
    } catch (error) {
      // Throwing here would leave the element without its class for good.
      reportError(element, error);
    }
  }
};

/** `true` gives an empty attribute; `false`, `null` and `undefined` give none. */
export const setAttribute = (element: Element, name: string, value?: unknown): void => {
  if (value == null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? '' : (value as string));
};
