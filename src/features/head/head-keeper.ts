import { CONTENT_CHANGES, isElement } from '../../elements/dom.js';
import { Feature } from '../../elements/feature.js';
import type { Snapshot } from '../../elements/snapshot.js';

/** Whether changes to a page concern an element with this tag. It looks only at what has changed. */
const touches = (records: MutationRecord[], tag: string): boolean =>
  records.some(
    ({ target, addedNodes, removedNodes }) =>
      (isElement(target) ? target : target.parentElement)?.matches(tag) ||
      [...addedNodes, ...removedNodes].some(
        (node) => isElement(node) && (node.matches(tag) || node.querySelector(tag)),
      ),
  );

/** Writes what a document's trails ask of its elements with one tag, and again whenever the page changes those. */
export abstract class HeadKeeper<Wanted> {
  /** By trail, oldest first. */
  protected readonly wanted = new Map<Element, Wanted>();
  readonly #observer: MutationObserver;

  constructor(
    protected readonly document: Document,
    tag: string,
  ) {
    this.#observer = new MutationObserver((records) => touches(records, tag) && this.write(true));
  }

  /** Tells the document's pages apart, but not a page's queries. */
  protected get address(): string {
    return this.document.URL.replace(/\?[^#]*|#(?!!?\/).*/g, '');
  }

  /** Without `wanted`, the trail asks for nothing any more. */
  set(trail: Element, wanted?: Wanted): void {
    if (wanted === this.wanted.get(trail)) return;
    if (wanted === undefined) this.wanted.delete(trail);
    else this.wanted.set(trail, wanted);
    this.write(false);
    if (this.wanted.size)
      this.#observer.observe(this.document, { ...CONTENT_CHANGES, attributeFilter: ['type'] });
    else this.#observer.disconnect();
  }

  /** `isCorrection` tells that it is the page that has made a change. */
  protected abstract write(isCorrection: boolean): void;
}

/** A feature that asks something of the head of whichever document its trail is in. */
export abstract class HeadFeature<Wanted> extends Feature {
  protected abstract readonly keeperOf: (node: Node) => HeadKeeper<Wanted>;
  #keeper?: HeadKeeper<Wanted>;
  #asked?: Snapshot;

  /** Nothing while the trail does not have the option. */
  protected abstract wantedFor(snapshot: Snapshot): Wanted | undefined;

  override hostUpdated(): void {
    const { snapshot } = this.view;
    if (snapshot === this.#asked) return;
    this.#asked = snapshot;
    const wanted = this.host.isConnected ? this.wantedFor(snapshot) : undefined;
    const keeper = wanted === undefined ? undefined : this.keeperOf(this.host);
    if (keeper !== this.#keeper) this.#keeper?.set(this.host);
    this.#keeper = keeper;
    keeper?.set(this.host, wanted);
  }
}
