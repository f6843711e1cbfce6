import { checkCrumbs } from '../../core/crumb/check.js';
import type { CrumbInit } from '../../core/crumb/types.js';
import { isArray } from '../../core/guards.js';
import type { StoredList } from '../visits.js';

/** Stands for the history entry of a page that a click is about to open. */
export const NEXT = 'next';

/** The crumbs that led to a page. */
export interface Way {
  /** The history entry's key. Empty without the Navigation API, so that an address has one way. */
  readonly entry: string;
  readonly address: string;
  readonly steps: readonly CrumbInit[];
}

function readWay(stored: unknown): Way {
  const [id, steps] = isArray(stored) ? stored : [];
  const [entry = '', address = ''] = String(id).split(' ');
  return { entry, address, steps: checkCrumbs(steps) };
}

export const WAYS: StoredList<Way> = {
  key: 'bc-trail',
  field: 'ways',
  most: 20,
  read: readWay,
  write: ({ entry, address, steps }) => [`${entry} ${address}`, steps],
};
