import { crumbAt } from '../../core/crumb/check.js';
import type { GivenCrumb } from '../../core/crumb/types.js';
import { mistake } from '../../core/errors/errors.js';
import { COMPONENT_ATTRIBUTE } from '../../core/output/present.js';
import { isBuilt, type Slotted } from '../children/crumb-child.js';
import { windowOf } from '../dom.js';
import {
  FEATURE_IDS,
  featureForSlot,
  FEATURES,
  missingFor,
  type FeatureId,
} from '../feature-table.js';
import { importedFeatures, type Feature } from '../feature.js';
import type { ElementOption } from '../options-element.js';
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
  #adopted?: string;

  constructor(view: View) {
    this.#view = view;
    view.host.addController(this);
  }

  /** In the table's order. One that is no longer asked for stays, to take back what it has done. */
  get all(): readonly Feature[] {
    return this.#all;
  }

  adoptStyles(): void {
    if (this.#adopted !== allStyles()) adoptStyles(this.#view.root, (this.#adopted = allStyles()));
  }

  /** A move to another document drops the styles. */
  hostConnected(): void {
    this.#adopted = undefined;
  }

  /** For the trail's options and slots. */
  addFor(markup: readonly GivenCrumb[], slotted: Slotted): void {
    const { host, reports } = this.#view;
    for (const id of FOR_ALL) this.#construct(id);
    for (const option of host.optionsInUse) {
      const { name, attribute, feature } = option;
      const error = host.heldErrors.get(name);
      if (!feature || !(error || this.#asksMore(option, markup))) continue;
      const isThere = this.#ask(feature as FeatureId, '<bc-trail>', attribute || name);
      if (isThere && error) reports.report(error);
    }
    for (const slot in slotted) {
      const id = featureForSlot(slot);
      if (id) this.#ask(id, '<bc-trail>', slot);
    }
  }

  /** For the fields of its crumbs. */
  addForCrumbs(crumbs: readonly GivenCrumb[]): void {
    crumbs.forEach(({ init }, index) => {
      for (const id of FOR_CRUMBS) {
        const what = !this.#byId.has(id) && FEATURES[id].inCrumb?.(init);
        if (what) this.#ask(id, crumbAt(index, init), what);
      }
    });
  }

  /** Whether the trail asks for more of an option than the element does anyway. */
  #asksMore({ name, fallback }: ElementOption, markup: readonly GivenCrumb[]): boolean {
    const { host } = this.#view;
    const value: unknown = Reflect.get(host, name);
    if (name === 'src') return !!value && !host.sitemap;
    if (name === 'auto' && markup.some(isBuilt)) return false;
    // Without the feature, the list that a server has written stays as it is.
    if (name === 'structuredData' && missingFor('structured-data').length)
      return !!value && !host.querySelector(':scope > script[type$="ld+json"]');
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
