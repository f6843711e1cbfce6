import { checkInits } from '../core/crumb-init.js';
import type { CrumbInit } from '../core/types.js';

const STORAGE_KEY = 'bc-trail';
const VERSION = 1;
const MAX_WAYS = 20;

export type Step = Pick<CrumbInit, 'key' | 'i18n'> & { label: string; href?: string };

/** The way to each history entry, oldest first. */
export type Ways = Map<string, Step[]>;

/** Lets `use` read and change what is stored. Blocked, corrupt or unknown storage reads as empty. */
export const withWays = (use: (ways: Ways) => void): void => {
  let ways: Ways = new Map();
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '') as {
      version: unknown;
      ways: [string, unknown[]][];
    };
    if (stored.version === VERSION)
      ways = new Map(stored.ways.map(([id, way]) => [String(id), checkInits(way) as Step[]]));
  } catch {
    // The usual trail shows.
  }
  // Nothing is stored until a marked link is followed.
  const hadAny = ways.size;
  use(ways);
  try {
    if (hadAny || ways.size)
      sessionStorage.setItem(
        STORAGE_KEY,
        JSON.stringify({ version: VERSION, ways: [...ways].slice(-MAX_WAYS) }),
      );
  } catch {
    // The next page shows its usual trail.
  }
};
