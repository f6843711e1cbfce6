import { setAttribute } from './dom.js';

/** An attribute that the trail sets on a node of the page's, and later gives back. */
export interface Mark {
  /** What the page has put there last. */
  original(): string | null;
  /** Without a value, it gives the attribute back. */
  set(value?: string | null): void;
}

export function markOn(element: Element, name: string): Mark {
  let written: string | null | undefined;
  let replaced: string | null = null;

  function original(): string | null {
    const found = element.getAttribute(name);
    return found === written ? replaced : found;
  }

  return {
    original,
    set(value = original()) {
      replaced = original();
      written = value;
      if (element.getAttribute(name) !== value) setAttribute(element, name, value);
    },
  };
}
