import { WORD_MARKS } from '../../core/output/present.js';
import type { Behaviour } from '../behaviour.js';
import { perDocument } from '../dom.js';
import { markOn } from '../mark.js';
import type { View } from '../view.js';

/** The trails of a document that go by the default name, each with the setter of its number. */
interface Unnamed {
  readonly trails: Map<Element, (number: number) => void>;
  isScheduled?: boolean;
}

const unnamedOf = perDocument((): Unnamed => ({ trails: new Map() }));

/** Several trails get numbers, as landmarks must differ. Once for all that change together. */
function renumber(unnamed: Unnamed | undefined): void {
  if (!unnamed || unnamed.isScheduled) return;
  unnamed.isScheduled = true;
  queueMicrotask(() => {
    unnamed.isScheduled = false;
    const { trails } = unnamed;
    const shown = [...trails.keys()]
      .filter((host) => trails.size > 1 && (host.checkVisibility?.() ?? true))
      .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    for (const [host, setNumber] of trails)
      setNumber(shown.length > 1 ? shown.indexOf(host) + 1 : 0);
  });
}

/**
 * Makes the trail itself the landmark, so that the author's links are inside it in the DOM too.
 * By attributes, since test tools do not see `ElementInternals`.
 */
export function keepLandmark(view: View): Behaviour {
  const { host } = view;
  const role = markOn(host, 'role');
  const name = markOn(host, 'aria-label');
  let unnamed: Unnamed | undefined;
  let number = 0;

  /** Tells whether it has the default name. */
  function write(): boolean {
    const { items, words } = view.snapshot;
    const given = name.original();
    const ownName = host.label || (given !== host.getAttribute(WORD_MARKS.label) && given);
    const usualName = number ? `${words.label} ${number}` : words.label;
    const isOurs = host.isConnected && (role.original() ?? 'navigation') === 'navigation';
    const isLandmark = isOurs && items.length > 0;
    // An empty trail is no landmark, whatever a server has written.
    const none = isOurs ? null : undefined;
    view.markup.quietly(() => {
      role.set(isLandmark ? 'navigation' : none);
      name.set(isLandmark ? ownName || usualName : none);
    });
    return isLandmark && !ownName && !host.hasAttribute('aria-labelledby');
  }

  function setNumber(next: number): void {
    if (next === number) return;
    number = next;
    write();
  }

  return {
    hostUpdated() {
      const old = unnamed;
      unnamed = write() ? unnamedOf(host) : undefined;
      if (unnamed === old) return;
      old?.trails.delete(host);
      unnamed?.trails.set(host, setNumber);
      renumber(old);
      renumber(unnamed);
    },

    hostResized({ clientWidth }) {
      // Only a trail that shows has a number.
      if (!clientWidth === !!number) renumber(unnamed);
    },
  };
}
