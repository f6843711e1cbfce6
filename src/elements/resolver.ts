import { AsyncCache } from '../core/async-cache.js';
import { attempt } from '../core/errors.js';
import { hasSameValues, isSameList } from '../core/guards.js';
import { builtInMessage } from '../core/messages.js';
import { shownCrumbs } from '../core/present.js';
import type { Resolved } from '../core/resolved.js';
import { runRound } from '../core/round.js';
import { site } from '../core/settings.js';
import type { LocationController } from './controllers/location.js';
import { reportError } from './events.js';
import { extensions } from './extensions.js';
import { isSameItem, toItem, type Item } from './item.js';
import { LabelContents } from './label-contents.js';
import type { OptionsElement } from './options-element.js';
import { DerivedSource } from './sources/derived.js';
import type { MarkupSource, TrailCrumb } from './sources/markup.js';
import { StackSource } from './sources/stack.js';
import { EMPTY_SNAPSHOT, type Snapshot } from './view.js';

const looksTheSame = (a: Resolved, b: Resolved): boolean =>
  hasSameValues(a.crumb, b.crumb) &&
  a.url?.href === b.url?.href &&
  a.content === b.content &&
  a.init.attributes === b.init.attributes &&
  a.ancestor === b.ancestor &&
  a.pending === b.pending;

/** Takes a trail from its sources to a snapshot: read, resolve, present. */
export class Resolver {
  readonly #host: OptionsElement;
  readonly #location: LocationController;
  readonly #markup: MarkupSource;
  readonly #derived: DerivedSource;
  readonly #stack: StackSource;
  readonly #cache: AsyncCache;
  #contents?: LabelContents;

  constructor(host: OptionsElement, location: LocationController, markup: MarkupSource) {
    this.#host = host;
    this.#location = location;
    this.#markup = markup;
    this.#derived = new DerivedSource(host);
    this.#stack = new StackSource(host);
    this.#cache = new AsyncCache(
      (error) => reportError(host, error),
      () => host.requestUpdate(),
    );
  }

  /** Has every function run again. */
  forget(): void {
    this.#cache.beginRound([]);
  }

  /** `onlyMoved` says that nothing but the address has changed since `previous`. */
  resolve(previous: Snapshot, onlyMoved: boolean): Snapshot {
    const host = this.#host;
    const cache = this.#cache;
    if (!host.isConnected) {
      cache.abortAll();
      // A Node label would tie this trail to its stack, and the next trail may take it.
      this.#contents = undefined;
      return EMPTY_SNAPSHOT;
    }

    const page = this.#location.read();
    cache.beginRound([page.locale, page.context, site.settings]);

    const contents = (this.#contents ??= new LabelContents(host));
    const markup = this.#markup.read(cache.report);
    const { trail: usualTrail, resolution } = runRound(
      { ...this.#derived.read(cache, markup), written: markup.crumbs, added: this.#stack.read() },
      { page, cache, toContent: (label) => attempt(() => contents.of(label), cache.report) },
      host,
    );
    const trail = extensions.rememberedTrails?.recall(host, usualTrail, resolution) ?? usualTrail;

    const isUnchanged = onlyMoved && isSameList<Resolved>(trail, previous.trail, looksTheSame);
    const items = isUnchanged ? previous.items : this.#present(trail, page.locale, contents);
    const names = {
      landmark: host.label || builtInMessage('label', page.locale, cache.report),
      more: builtInMessage('more', page.locale, cache.report),
    };
    cache.endRound();
    return {
      page,
      trail,
      usualTrail,
      items: isSameList(items, previous.items, isSameItem) ? previous.items : items,
      extras: markup.extras,
      names,
    };
  }

  #present(trail: Resolved<TrailCrumb>[], locale: string, contents: LabelContents): Item[] {
    const host = this.#host;
    const { report } = this.#cache;
    const { renderCrumb, linkCurrent, currentType, maxLength } = host;
    const context = {
      options: { linkCurrent, currentType, maxLength },
      contents,
      spellsOutHash: this.#location.hashLinksLeavePage,
      loadingName: () => builtInMessage('loading', locale, report),
    };
    return shownCrumbs(trail, host).map((resolved, index) => {
      const custom =
        renderCrumb && attempt(() => renderCrumb.call(host, resolved.crumb, index), report);
      return toItem(resolved, custom, context);
    });
  }
}
