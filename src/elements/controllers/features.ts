import type { ReactiveController } from 'lit';
import { featureClasses, type Feature } from '../feature.js';
import { adoptStyles } from '../styles/adopt.js';
import printStyles from '../styles/print.css?inline';
import trailStyles from '../styles/trail.css?inline';
import type { View } from '../view.js';

let styles = '';
let styledCount = -1;

/** One text for all trails, since the browser's sheet is looked up by it. */
function allStyles(): string {
  if (styledCount !== featureClasses.length)
    styles = [trailStyles, ...featureClasses.map((feature) => feature.styles), printStyles].join(
      '',
    );
  styledCount = featureClasses.length;
  return styles;
}

/** Gives a trail the features that the page has imported so far, and the styles of it all. */
export class FeaturesController implements ReactiveController {
  readonly #view: View;
  readonly #features: Feature[] = [];

  constructor(view: View) {
    this.#view = view;
    view.host.addController(this);
  }

  get all(): readonly Feature[] {
    return this.#features;
  }

  hostUpdate(): void {
    for (const Class of featureClasses.slice(this.#features.length)) {
      const feature = new Class(this.#view);
      this.#features.push(feature);
      this.#view.host.addController(feature);
    }
    // Each time, since a move to another document drops them.
    adoptStyles(this.#view.root, allStyles());
  }
}
