import { crumbAt } from '../../core/crumb/check.js';
import type { GivenCrumb } from '../../core/crumb/types.js';
import { mistake } from '../../core/errors/errors.js';
import { COMPONENT_ATTRIBUTE } from '../../core/output/present.js';
import { isBuilt } from '../children/crumb-child.js';
import { windowOf } from '../dom.js';
import { FEATURE_IDS, featureForSlot, FEATURES, type FeatureId } from '../feature-table.js';
import { importedFeatures, missingFor, type Feature } from '../feature.js';
import type { ElementOption } from '../options-element.js';
import type { Input } from '../snapshot.js';
import { adoptStyles } from '../styles/adopt.js';
import printStyles from '../styles/print.css?inline';
import trailStyles from '../styles/trail.css?inline';
import type { View } from '../view.js';

const FOR_ALL = FEATURE_IDS.filter((id) => FEATURES[id].isForAll);
const FOR_CRUMBS = FEATURE_IDS.filter((id) => FEATURES[id].inCrumb);

let styles = { text: '', count: -1 };

/** One text for all trails, since the browser's sheet is looked up by it. */
function allStyles(): string {
  if (styles.count !== importedFeatures.size) {
    const ofFeatures = FEATURE_IDS.map((id) => importedFeatures.get(id)?.styles);
    styles = {
      text: [trailStyles, ...ofFeatures, printStyles].join(''),
      count: importedFeatures.size,
    };
  }
  return styles.text;
}

/** Constructs the features that a trail asks for, and reports those that the page has not imported. */
export class FeaturesController {
  readonly #view: View;
  readonly #byId = new Map<FeatureId, Feature>();
  #all: readonly Feature[] = [];

  constructor(view: View) {
    this.#view = view;
  }

  /** In the table's order. One that is no longer asked for stays, to take back what it has done. */
  get all(): readonly Feature[] {
    return this.#all;
  }

  /** Each time, since a move to another document drops them. */
  adoptStyles(): void {
    adoptStyles(this.#view.root, allStyles());
  }

  /** For the trail's options and slots. */
  addFor(input: Input): void {
    const { host, reports } = this.#view;
    for (const id of FOR_ALL) this.#construct(id);
    for (const option of host.optionsInUse) {
      const { name, attribute, feature } = option;
      const error = host.heldErrors.get(name);
      if (!feature || !(error || this.#asksMore(option, input))) continue;
      const isThere = this.#ask(feature as FeatureId, '<bc-trail>', attribute || name);
      if (isThere && error) reports.report(error);
    }
    for (const slot in input.slotted) {
      const id = featureForSlot(slot);
      if (id) this.#ask(id, '<bc-trail>', slot);
    }
  }

  /** For the fields of its crumbs. */
  addForCrumbs(crumbs: readonly GivenCrumb[]): void {
    for (const id of FOR_CRUMBS.filter((one) => !this.#byId.has(one)))
      crumbs.forEach(({ init }, index) => {
        const what = FEATURES[id].inCrumb?.(init);
        if (what) this.#ask(id, crumbAt(index, init), what);
      });
  }

  /** Whether the trail asks for more of an option than the element does anyway. */
  #asksMore({ name, fallback }: ElementOption, { sources }: Input): boolean {
    const { host } = this.#view;
    const value: unknown = Reflect.get(host, name);
    if (name === 'src') return !!value && !host.sitemap;
    if (name === 'auto' && sources.markup.some(isBuilt)) return false;
    return value !== fallback && !(name === 'match' && value === 'none');
  }

  /** Gives whether the feature is there. */
  #ask(id: FeatureId, where: string, what: string): boolean {
    const { host, reports } = this.#view;
    const [missing] = missingFor(id);
    if (!missing) this.#construct(id);
    // A framework's component loads them by itself.
    if (!missing || FEATURES[id].isOptional || host.hasAttribute(COMPONENT_ATTRIBUTE))
      return !missing;

    const entry = FEATURES[missing].hasEntry ? `'bc-trail/${missing}'` : "'bc-trail'";
    const sentence = importedFeatures.has('resolve')
      ? `${where} has ${what}. Add import ${entry} for it.`
      : `${where} has ${what}, which lite lacks. Import ${entry}, or load bc-trail.min.js.`;
    // It may be in a script that is still to come.
    if (host.ownerDocument.readyState === 'complete') reports.report(mistake(sentence));
    else windowOf(host).addEventListener('load', () => host.requestUpdate(), { once: true });
    return false;
  }

  #construct(id: FeatureId): void {
    const Class = importedFeatures.get(id);
    if (!Class || this.#byId.has(id)) return;
    const feature = new Class(this.#view);
    this.#byId.set(id, feature);
    this.#all = FEATURE_IDS.map((one) => this.#byId.get(one)).filter((one) => !!one);
    this.#view.host.addController(feature);
  }
}
