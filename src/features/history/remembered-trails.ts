import { checkCrumbs } from '../../core/crumb/check.js';
import type { CrumbInit } from '../../core/crumb/types.js';
import { isArray } from '../../core/guards.js';
import { STORAGE_KEYS } from './arrival.js';
import type { StoredList } from './visits.js';

/** Stands for the history entry of a page that a click is about to open. */
export const NEXT = 'next';

/** The crumbs that led to a page. */
export interface RememberedTrail {
  /** The history entry's key. Empty without the Navigation API, so that an address has one way. */
  readonly entry: string;
  readonly address: string;
  readonly steps: readonly CrumbInit[];
}

function readTrail(stored: unknown): RememberedTrail {
  const [id, steps] = isArray(stored) ? stored : [];
  const [entry = '', address = ''] = String(id).split(' ');
  return { entry, address, steps: checkCrumbs(steps) };
}

export const REMEMBERED_TRAILS: StoredList<RememberedTrail> = {
  key: STORAGE_KEYS.trails,
  field: 'ways',
  most: 20,
  read: readTrail,
  write: ({ entry, address, steps }) => [`${entry} ${address}`, steps],
};
