import type { TrailOptions } from './options.js';

/** Texts by key. Keys may nest: `{ shop: { cart: 'Cart' } }` answers `shop.cart`. */
export interface Messages {
  readonly [key: string]: string | Messages;
}

/** Looks a key up in a translation library. Give nothing, `''` or the key if it has no text. */
export type Translate = (
  key: string,
  values: Readonly<Record<string, unknown>>,
  locale: string,
) => unknown;

/** What `configure` has set. */
interface Settings {
  defaults: TrailOptions;
  /** Lower-case locales with their texts, newest first. Each call of `configure` makes a new array. */
  messages: (readonly [locale: string, texts: Messages])[];
  translate?: Translate | null;
  scope?: string | null;
}

export const settings: Settings = { defaults: {}, messages: [] };

/** The connected trails, each as the function that has it update. */
export const liveTrails = new Set<() => void>();

export const updateTrails = (): void => {
  for (const requestUpdate of liveTrails) requestUpdate();
};
