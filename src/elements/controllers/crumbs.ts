import type { ReactiveController } from 'lit';
import type { Crumb, ResolvedCrumb } from '../../core/crumb/types.js';
import { isSameList } from '../../core/guards.js';
import { site } from '../../core/options/settings.js';
import { ELEMENT_WORDS, WORD_ATTRIBUTES } from '../../core/output/present.js';
import { fromStack, resolve } from '../../core/resolve/resolve.js';
import { isAlike } from '../../core/alike.js';
import { withoutStaleCrumbs } from '../children/built-pages.js';
import { isBuilt } from '../children/crumb-child.js';
import { crumbsOfWrapped, readWrapped } from '../children/wrapped.js';
import { locationOf } from '../dom.js';
import { emit } from '../events.js';
import type { OptionsElement } from '../options-element.js';
import { sharedPage } from '../../core/address/shared-page.js';
import { showCrumb } from '../shown-crumb.js';
import { EMPTY_SNAPSHOT, type Input, type Snapshot } from '../snapshot.js';
import type { View } from '../view.js';
import type { ChildrenController } from './children.js';
import type { FeaturesController } from './features.js';

function separatorOf(
  host: OptionsElement,
  { slotted: { separator: child }, wrapped }: Input,
): Snapshot['separator'] {
  const { separator = wrapped?.separator } = host;
  if (child) return { key: child.outerHTML, make: () => child.cloneNode(true) };
  return separator === '' ? undefined : (separator ?? '');
}

/** Takes a trail from its sources to a snapshot: gather, resolve, revise, present. */
export class CrumbsController implements ReactiveController {
  readonly #view: View;
  readonly #children: ChildrenController;
  readonly #features: FeaturesController;
  readonly #requestUpdate = (): void => this.#view.host.requestUpdate();
  #snapshot = EMPTY_SNAPSHOT;
  #leaveStack?: () => void;
  #crumbs: readonly Crumb[] = [];
  #hasNews = false;

  constructor(view: View, children: ChildrenController, features: FeaturesController) {
    this.#view = view;
    this.#children = children;
    this.#features = features;
    view.host.addController(this);
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  /** They stay while the trail is out of the document. */
  get crumbs(): readonly Crumb[] {
    return this.#crumbs;
  }

  /** Fires `bc-change` if the last update has changed the crumbs. */
  announce(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    emit(this.#view.host, 'bc-change', { crumbs: this.#crumbs });
  }

  read(): void {
    const { isConnected, stack } = this.#view.host;
    this.#snapshot = EMPTY_SNAPSHOT;
    if (!isConnected) return;

    this.#leaveStack?.();
    this.#leaveStack = stack.subscribe(this.#requestUpdate);
    site.listeners.add(this.#requestUpdate);
    this.#snapshot = this.#read();
    this.#view.reports.endUpdate();
    this.#keepCrumbs();
  }

  /** Lets go, so that the trail can be collected. */
  hostDisconnected(): void {
    this.#leaveStack?.();
    site.listeners.delete(this.#requestUpdate);
  }

  #gather(): Input {
    const { host, reports } = this.#view;
    const { markup, slotted } = this.#children.read(reports.report);
    const hasSource =
      markup.length || host.stack.size || host.auto || host.sitemap || host.src || slotted.src;
    const wrapped =
      hasSource || host.querySelector(':scope > bc-crumb')
        ? undefined
        : readWrapped(host, reports.report);
    const input: Input = {
      sources: {
        markup: wrapped
          ? crumbsOfWrapped(wrapped, host.ownerDocument)
          : withoutStaleCrumbs(host, markup),
        stack: fromStack(host.stack),
      },
      slotted,
      wrapped,
      words: {
        label: host.getAttribute(WORD_ATTRIBUTES.label) || ELEMENT_WORDS.label,
        more: host.getAttribute(WORD_ATTRIBUTES.more) || ELEMENT_WORDS.more,
      },
    };
    // Built crumbs that have gone stale are no reason to report `auto`.
    this.#features.addFor(markup, slotted);
    for (const feature of this.#features.all) Object.assign(input, feature.gather?.(input));
    return input;
  }

  #read(): Snapshot {
    const { host, reports } = this.#view;
    const input = this.#gather();
    const context = input.context ?? {
      page: sharedPage({
        ...locationOf(host.ownerDocument),
        base: host.base,
        routing: host.routing,
      }),
      report: reports.report,
      match: host.match,
    };
    const { markup, stack } = input.sources;
    // `bc-trail build` has written the crumbs that would be derived.
    const usualTrail = resolve(
      markup.some(isBuilt) && host.auto ? { markup, stack } : input.sources,
      context,
    );
    let trail: readonly ResolvedCrumb[] = usualTrail;
    for (const feature of this.#features.all) trail = feature.revise?.(trail, context) ?? trail;
    // Without the resolver, a crumb that needs it may not have got into the trail.
    this.#features.addForCrumbs(
      input.context ? trail.map(({ given }) => given) : [...markup, ...stack],
    );

    const snapshot: Snapshot = {
      ...input,
      context,
      usualTrail,
      trail,
      shown: trail.map((resolved) => showCrumb(resolved, host)),
      separator: separatorOf(host, input),
    };
    for (const feature of this.#features.all) Object.assign(snapshot, feature.present?.(snapshot));
    return Object.assign(snapshot, { parked: this.#children.unslotted(snapshot.shown) });
  }

  #keepCrumbs(): void {
    const old = this.#crumbs;
    const crumbs = this.#snapshot.trail.map(({ crumb }) => crumb);
    this.#hasNews =
      !isSameList(crumbs, old, (a, b) => a.label === b.label) || !isAlike(crumbs, old);
    // Equal `data` in a new object is no news, but it is the one to hand back.
    if (this.#hasNews || crumbs.some(({ data }, i) => data !== old[i]?.data))
      this.#crumbs = Object.freeze(crumbs);
  }
}
