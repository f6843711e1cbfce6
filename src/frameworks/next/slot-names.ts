import { useEffect, useState, type ReactNode } from 'react';
import { depthBelow } from '../../core/address/address.js';
import { pathsTo, prefixOf, type Declaration } from '../model/route.js';
import type { CrumbRendering } from '../react/crumb.js';

/** The names that the server has found for the path of a slot. */
export interface SlotNames {
  /** From the slot's folder, as the paths of the declarations are. */
  readonly path: string;
  readonly declarations: readonly Declaration[];
  /** Some names are on their way, and will come with another trail. */
  readonly isEarly?: boolean;
}

/** What `renderCrumb` has given on the server, for each crumb. */
export type Contents = readonly { readonly label: string; readonly node: ReactNode }[];

/** The slot's folder, a missing page or a later name may give the browser other crumbs. Those show their labels. */
export const renderFrom =
  (contents: Contents): CrumbRendering['renderCrumb'] =>
  ({ label }, index) =>
    [contents[index], ...contents].find((one) => one?.label === label)?.node;

/** Next keeps a slot as it was when it has nothing for a new address. Its names then do not apply. */
function declarationsAt(path: string, slot: SlotNames | undefined): Declaration[] {
  const paths = pathsTo(path);
  const folder = slot && paths.at(-pathsTo(slot.path).length);
  const inFolder = (one: string): string => prefixOf(folder ?? '') + one;
  if (!folder || depthBelow(inFolder(slot.path), path) !== 0) return [];
  return slot.declarations.map((one) => ({ ...one, path: inFolder(one.path) }));
}

/** The names of the slot's trail that is on screen. */
let onScreen: readonly Declaration[] = [];

/** Next mounts a slot anew for each address. Until its names have come, those on screen stay. */
export function useSlotNames(path: string, slot: SlotNames | undefined): Declaration[] {
  const [before] = useState(onScreen);
  const own = declarationsAt(path, slot);
  const kept = slot?.isEarly ? before : [];
  const names = [...own.filter((one) => !kept.some((old) => old.path === one.path)), ...kept];
  useEffect(() => {
    if (!slot) return undefined;
    onScreen = names;
    return () => void (onScreen = []);
  });
  return names;
}
