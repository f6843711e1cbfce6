import { WORD_ATTRIBUTES } from '../../core/output/present.js';
import { AttributeOverride } from '../attribute-override.js';
import { LANDMARK } from '../children/wrapped.js';
import { perDocument } from '../dom.js';
import type { View } from '../view.js';
import type { ChildrenController } from './children.js';

/** The trails of a document that go by the default name. Several get numbers, as landmarks must differ. */
class Numbering {
  readonly #trails = new Map<Element, (number: number) => void>();
  #isScheduled = false;

  add(trail: Element, setNumber: (number: number) => void): void {
    this.#trails.set(trail, setNumber);
    this.schedule();
  }

  delete(trail: Element): void {
    this.#trails.delete(trail);
    this.schedule();
  }

  /** Numbers them once for all that change together. */
  schedule(): void {
    if (!this.#isScheduled) queueMicrotask(() => this.#number());
    this.#isScheduled = true;
  }

  #number(): void {
    this.#isScheduled = false;
    const trails = this.#trails;
    const visible = [...trails.keys()]
      .filter((trail) => trails.size > 1 && (trail.checkVisibility?.() ?? true))
      .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    for (const [trail, setNumber] of trails)
      setNumber(visible.length > 1 ? visible.indexOf(trail) + 1 : 0);
  }
}

/** Whether the page has a landmark around a trail for it alone. */
function fillsLandmark(host: Element): boolean {
  const links = host.parentElement?.closest(LANDMARK)?.querySelectorAll('a[href]');
  return !!links && [...links].every((link) => host.contains(link));
}

const numberingOf = perDocument(() => new Numbering());

/**
 * Makes the trail itself the landmark, so that the author's links are inside it in the DOM too.
 * By attributes, since test tools do not see `ElementInternals`.
 */
export class LandmarkController {
  readonly #view: View;
  readonly #children: ChildrenController;
  readonly #role: AttributeOverride;
  readonly #name: AttributeOverride;
  #numbering?: Numbering;
  #number = 0;

  constructor(view: View, children: ChildrenController) {
    this.#view = view;
    this.#children = children;
    this.#role = new AttributeOverride(view.host, 'role');
    this.#name = new AttributeOverride(view.host, 'aria-label');
  }

  write(): void {
    const { host } = this.#view;
    const numbering = this.#write() ? numberingOf(host) : undefined;
    if (numbering === this.#numbering) return;
    this.#numbering?.delete(host);
    this.#numbering = numbering;
    numbering?.add(host, (number) => {
      if (number === this.#number) return;
      this.#number = number;
      this.#write();
    });
  }

  /** Only a trail that shows has a number. */
  hostResized(): void {
    if (!this.#view.find('.row')?.clientWidth === !!this.#number) this.#numbering?.schedule();
  }

  /** Tells whether it has the default name. */
  #write(): boolean {
    const { host, snapshot, state } = this.#view;
    const { wrapped } = snapshot;
    const given = this.#name.original;
    const ownName = host.label || (given !== host.getAttribute(WORD_ATTRIBUTES.label) && given);
    const word = wrapped?.nav?.getAttribute('aria-label') || snapshot.words.label;
    const usualName = this.#number ? `${word} ${this.#number}` : word;
    const isOurs = host.isConnected && (this.#role.original ?? 'navigation') === 'navigation';
    const isLandmark =
      isOurs &&
      snapshot.shown.length > 0 &&
      !(wrapped && ((wrapped.nav && state.showsMarkup) || fillsLandmark(host)));
    // An empty trail is no landmark, whatever a server has written.
    const none = isOurs ? null : undefined;
    // The page's own name is emptied instead, so that the trail can still see the page remove it.
    const noName = isOurs && given && ownName ? '' : none;
    this.#children.quietly(() => {
      this.#role.set(isLandmark ? 'navigation' : none);
      this.#name.set(isLandmark ? ownName || usualName : noName);
    });
    return isLandmark && !ownName && !host.hasAttribute('aria-labelledby');
  }
}
