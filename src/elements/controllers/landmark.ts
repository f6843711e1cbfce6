import { WORD_MARKS } from '../../core/present.js';
import { perDocument } from '../dom.js';
import type { Behaviour } from '../features.js';
import { Mark } from '../mark.js';
import type { MarkupSource } from '../markup.js';
import type { View } from '../view.js';

/** The trails of a document that go by the default name. */
interface Unnamed {
  readonly trails: Set<LandmarkController>;
  isScheduled?: boolean;
}

const unnamedOf = perDocument((): Unnamed => ({ trails: new Set() }));

/**
 * Makes the trail itself the landmark, so that the author's links are inside it in the DOM too.
 * By attributes, since test tools do not see `ElementInternals`.
 */
export class LandmarkController implements Behaviour {
  readonly #view: View;
  readonly #markup: MarkupSource;
  readonly #role: Mark;
  readonly #name: Mark;
  #unnamed?: Unnamed;
  /** With its space. Several trails get numbers, as landmarks must differ. */
  #number = '';

  constructor(view: View, markup: MarkupSource) {
    this.#view = view;
    this.#markup = markup;
    this.#role = new Mark(view.host, 'role');
    this.#name = new Mark(view.host, 'aria-label');
  }

  hostUpdated(): void {
    const isUnnamed = this.#write();
    const old = this.#unnamed;
    const unnamed = isUnnamed ? unnamedOf(this.#view.host) : undefined;
    if (unnamed === old) return;
    old?.trails.delete(this);
    unnamed?.trails.add(this);
    this.#unnamed = unnamed;
    this.#renumber(old);
    this.#renumber(unnamed);
  }

  hostResized({ clientWidth }: HTMLElement): void {
    // Only a trail that shows has a number.
    if (!clientWidth === !!this.#number) this.#renumber(this.#unnamed);
  }

  /** Tells whether it has the default name. */
  #write(): boolean {
    const { host, snapshot } = this.#view;
    const given = this.#name.original;
    const ownName = host.label || (given !== host.getAttribute(WORD_MARKS.label) && given);
    const isOurs = host.isConnected && (this.#role.original ?? 'navigation') === 'navigation';
    const isLandmark = isOurs && snapshot.items.length > 0;
    // An empty trail is no landmark, whatever a server has written.
    const none = isOurs ? null : undefined;
    this.#markup.quietly(() => {
      this.#role.set(isLandmark ? 'navigation' : none);
      this.#name.set(isLandmark ? ownName || snapshot.words.label + this.#number : none);
    });
    return isLandmark && !ownName && !host.hasAttribute('aria-labelledby');
  }

  /** Once for all the trails that change together. */
  #renumber(unnamed: Unnamed | undefined): void {
    if (!unnamed || unnamed.isScheduled) return;
    unnamed.isScheduled = true;
    queueMicrotask(() => {
      unnamed.isScheduled = false;
      const shown = [...unnamed.trails]
        .map((trail) => trail.#view.host)
        .filter((host, _, all) => all.length > 1 && (host.checkVisibility?.() ?? true))
        .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
      for (const trail of unnamed.trails) {
        const number = shown.length > 1 && shown.indexOf(trail.#view.host) + 1;
        const old = trail.#number;
        trail.#number = number ? ` ${number}` : '';
        if (trail.#number !== old) trail.#write();
      }
    });
  }
}
