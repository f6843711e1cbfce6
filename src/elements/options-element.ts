import { LitElement } from 'lit';
import { attempt } from '../core/errors.js';
import { isFunction, isObject } from '../core/guards.js';
import { attributeFor, type TrailOptions } from '../core/options.js';
import { site } from '../core/settings.js';
import { CrumbStack } from '../core/stack.js';
import { reportError } from './events.js';
import { registry, type Feature } from './features.js';
import { defineProperties } from './properties.js';
import { RESERVED_ATTRIBUTES, RESERVED_PROPERTIES } from './reserved.js';

const hasAttribute = (name: string): boolean =>
  !registry.options[name]?.isProperty && !RESERVED_PROPERTIES.includes(name);

export const PROPERTY_NAMES = [
  ...new Set([...Object.keys(registry.options), ...RESERVED_ATTRIBUTES, ...RESERVED_PROPERTIES]),
];

const BY_ATTRIBUTE = new Map(
  PROPERTY_NAMES.filter(hasAttribute).map((name) => [attributeFor(name), name]),
);

/**
 * The options of `<bc-trail>`. Their accessors come from the registry, since each checks its value
 * and falls back to a default that `configure` may set later. Features declare their own.
 */
export abstract class OptionsElement extends LitElement {
  /**
   * The landmark's name. Default: "Breadcrumb", localised.
   * @attr label
   */
  declare label: TrailOptions['label'];
  /**
   * Text between crumbs; empty for none. Default: a chevron.
   * @attr separator
   */
  declare separator: TrailOptions['separator'];
  /**
   * The list's element: `ol` (default), `ul`, or `inline` for no list.
   * @attr list
   */
  declare list: TrailOptions['list'];
  /**
   * Text before the trail.
   * @attr pretext
   */
  declare pretext: TrailOptions['pretext'];
  /**
   * Text after the trail.
   * @attr posttext
   */
  declare posttext: TrailOptions['posttext'];
  /**
   * Keeps the current crumb a link.
   * @attr link-current
   */
  declare linkCurrent: boolean | undefined;
  /**
   * Shows only the ancestors. `crumbs`, structured data and the title keep the current crumb.
   * @attr hide-current
   */
  declare hideCurrent: boolean | undefined;
  /**
   * The value of `aria-current`: `page` (default), `step`, `location`, `date`, `time` or `true`.
   * @attr current-type
   */
  declare currentType: TrailOptions['currentType'];
  /**
   * Shows nothing while there is only one crumb.
   * @attr hide-single
   */
  declare hideSingle: boolean | undefined;
  /**
   * Shows the current crumb first. `crumbs` and structured data keep their order.
   * @attr reverse
   */
  declare reverse: boolean | undefined;
  /**
   * The most crumbs to show; the rest go in the menu.
   * @attr max-items
   */
  declare maxItems: TrailOptions['maxItems'];
  /**
   * How many crumbs at the start collapse after the middle ones. Default: 1.
   * @attr keep-start
   */
  declare keepStart: TrailOptions['keepStart'];
  /**
   * How many crumbs at the end collapse last. Default: 1. The final crumb never collapses.
   * @attr keep-end
   */
  declare keepEnd: TrailOptions['keepEnd'];
  /** The crumbs added from code. Give several trails one stack to drive them all. */
  declare stack: CrumbStack;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...BY_ATTRIBUTE.keys()];
  }

  static {
    defineProperties(
      this.prototype,
      PROPERTY_NAMES,
      (host, name) => {
        const defaults = site.settings.defaults as Record<string, unknown>;
        if (name === 'stack') host.#values.stack ??= new CrumbStack();
        return host.#values[name] ?? defaults[name] ?? registry.options[name]?.fallback;
      },
      (host, name, value) => host.#set(name, value),
    );
  }

  /** Parsed, except those that wait for their feature. */
  readonly #values: Record<string, unknown> = {};

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    value: string | null,
  ): void {
    const name = BY_ATTRIBUTE.get(attribute);
    if (name) this.#set(name, value);
    else super.attributeChangedCallback(attribute, old, value);
  }

  /** @internal Has a feature check the values that were set before it came. */
  protected checkOptions({ options }: Feature): void {
    for (const name in options) {
      const value = this.#values[name];
      delete this.#values[name];
      if (value != null)
        attempt(
          () => this.#set(name, value),
          (error) => reportError(this, error),
        );
    }
  }

  #set(name: string, value: unknown): void {
    const option = registry.options[name];
    const old = this.#values[name];
    try {
      const shownName = option?.isProperty ? name : attributeFor(name);
      this.#values[name] =
        option && value != null ? option.parse(value, '<bc-trail>', shownName) : value;
    } catch (error) {
      if (option?.isProperty) throw error;
      // It may come from markup, where nobody could catch the error.
      this.#values[name] = undefined;
      reportError(this, error);
    }
    // An object may have been edited in place.
    if (this.#values[name] !== old || isObject(old) || isFunction(old)) this.requestUpdate();
  }
}
