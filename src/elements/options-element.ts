import { LitElement } from 'lit';
import { isFunction, isObject } from '../core/guards.js';
import { attributeFor, type TrailOptions } from '../core/options/options.js';
import { site } from '../core/options/settings.js';
import { CrumbStack } from '../core/crumb/stack.js';
import { reportError } from './events.js';
import { registry } from './registry.js';

/** The options that have an attribute, by its name. */
const byAttribute = new Map<string, string>();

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
   * Keeps the current crumb a link.
   * @attr link-current
   */
  declare linkCurrent: boolean | undefined;
  /**
   * The value of `aria-current`: `page` (default), `step`, `location`, `date`, `time` or `true`.
   * @attr current-type
   */
  declare currentType: TrailOptions['currentType'];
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

  /** @internal The browser asks when the element is defined, so the features before that count. */
  static override get observedAttributes(): string[] {
    for (const name in registry.options) {
      if (!registry.options[name]?.isProperty) byAttribute.set(attributeFor(name), name);
      Object.defineProperty(OptionsElement.prototype, name, {
        configurable: true,
        get(this: OptionsElement) {
          return this.#get(name);
        },
        set(this: OptionsElement, value: unknown) {
          this.#set(name, value);
        },
      });
    }
    return [...super.observedAttributes, ...byAttribute.keys()];
  }

  readonly #values: Record<string, unknown> = {};

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    value: string | null,
  ): void {
    const name = byAttribute.get(attribute);
    if (name) this.#set(name, value);
    else super.attributeChangedCallback(attribute, old, value);
  }

  #get(name: string): unknown {
    const defaults = site.settings.defaults as Record<string, unknown>;
    if (name === 'stack') this.#values.stack ??= new CrumbStack();
    return this.#values[name] ?? defaults[name] ?? registry.options[name]?.fallback;
  }

  #set(name: string, value: unknown): void {
    const { parse, isProperty } = registry.options[name]!;
    const old = this.#values[name];
    try {
      const shownName = isProperty ? name : attributeFor(name);
      this.#values[name] = value == null ? undefined : parse(value, '<bc-trail>', shownName);
    } catch (error) {
      if (isProperty) throw error;
      // It may come from markup, where nobody could catch the error.
      this.#values[name] = undefined;
      reportError(this, error);
    }
    // An object or what a function reads may have changed.
    if (this.#values[name] !== old || isObject(old) || isFunction(old)) this.requestUpdate();
  }
}
