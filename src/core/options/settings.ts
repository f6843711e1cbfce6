import type { Crumb, Guess } from '../crumb/types.js';
import { pageWide } from './page-wide.js';
import type { TrailOptions } from './table.js';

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

/** The site's router. `path` has the query and fragment, but not `base`. */
export type Navigate = (
  path: string,
  link: { readonly url: URL; readonly crumb: Crumb },
) => unknown;

export interface Catalogues {
  /** Normalised locales with their texts, newest first. */
  readonly all: readonly { readonly locale: string; readonly texts: Messages }[];
  textFor(key: string, locale: string): string | undefined;
}

export interface Settings {
  readonly defaults: TrailOptions;
  readonly messages?: Catalogues;
  readonly translate?: Translate | null;
  readonly scope?: string | null;
  readonly guess?: Guess | null;
  readonly navigate?: Navigate | null;
}

/** What `configure` has set. */
interface Site {
  /** A new object after each change. */
  settings: Settings;
  /** Called after each change. */
  readonly listeners: Set<() => void>;
}

export const site = pageWide('site', (): Site => ({
  settings: { defaults: {} },
  listeners: new Set(),
}));

/** Has every trail update. */
export function notifyTrails(): void {
  for (const listener of site.listeners) listener();
}

export function changeSettings(changes: Partial<Settings>): void {
  site.settings = { ...site.settings, ...changes };
  notifyTrails();
}
