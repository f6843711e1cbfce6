import type { PropertyDeclarations } from 'lit';
import type { CrumbStack } from '../core/crumb/stack.js';
import type { Crumb, Guess, Label } from '../core/crumb/types.js';
import { isFunction, isObject } from '../core/guards.js';
import { instance } from '../core/options/parsers.js';
import { site } from '../core/options/settings.js';
import {
  attributeFor,
  isOptionName,
  OPTIONS,
  type Option,
  type OptionName,
  type ValuesOf,
} from '../core/options/table.js';
import { isSitemap, type AnySitemap } from '../core/resolve/any-sitemap.js';
import { BaseElement } from './base-element.js';
import { reportError } from './events.js';
import { missingFor } from './feature-table.js';

type RenderCrumb = (crumb: Crumb, index: number) => Label | null | undefined;

/** The options that only a property can give. */
const PROPERTY_OPTIONS = {
  /** A sitemap from `defineSitemap`, followed as the address changes. */
  sitemap: {
    ...instance<AnySitemap>(isSitemap, 'the result of defineSitemap'),
    feature: 'resolve',
  },
  /** Your values for the crumbs' functions. Setting another object runs them again. */
  context: { ...instance<object>(isObject, 'an object'), feature: 'resolve' },
  /** `(crumb, index)`: gives text, a Node or a Lit template to show, or nothing for the label. */
  renderCrumb: { ...instance<RenderCrumb>(isFunction, 'a function'), feature: 'resolve' },
  /** `(crumb, { segment, path, index })`: replaces, skips (`null`) or keeps each crumb that `auto` guesses. */
  guess: { ...instance<Guess>(isFunction, 'a function'), feature: 'resolve' },
} satisfies Record<string, Option>;

export const ELEMENT_OPTIONS = Object.entries<Option>({ ...OPTIONS, ...PROPERTY_OPTIONS }).map(
  ([name, option]) => ({ ...option, name, attribute: isOptionName(name) && attributeFor(name) }),
);

export type ElementOption = (typeof ELEMENT_OPTIONS)[number];

const BY_NAME = new Map(ELEMENT_OPTIONS.map((option) => [option.name, option]));

/** An object may have been edited, and a function may read something that has changed. */
const hasChanged = (value: unknown, old: unknown): boolean =>
  value !== old || isObject(old) || isFunction(old);

export interface OptionsElement
  extends ValuesOf<typeof OPTIONS>, ValuesOf<typeof PROPERTY_OPTIONS> {}

/**
 * The options of `<bc-trail>`, as reactive properties. Each checks what it is set to, and falls
 * back to the site's default, which `configure` may set later.
 */
export abstract class OptionsElement extends BaseElement {
  /** @internal */
  static override properties: PropertyDeclarations = Object.fromEntries(
    ELEMENT_OPTIONS.map(({ name, attribute }) => [name, { attribute, hasChanged }]),
  );

  static {
    // Lit wraps these, as it does any accessor of a declared property.
    for (const option of ELEMENT_OPTIONS)
      Object.defineProperty(this.prototype, option.name, {
        configurable: true,
        get(this: OptionsElement) {
          const { name, fallback } = option;
          return this.#values[name] ?? site.settings.defaults[name as OptionName] ?? fallback;
        },
        set(this: OptionsElement, value: unknown) {
          this.#set(option, value);
        },
      });
  }

  abstract stack: CrumbStack;
  /** @internal What is wrong with the values of options whose feature is still missing. */
  readonly heldErrors = new Map<string, unknown>();
  readonly #values: Record<string, unknown> = {};

  /** @internal Those that the trail or the site has set. */
  get optionsInUse(): ElementOption[] {
    const given = { ...site.settings.defaults, ...this.#values };
    return Object.keys(given).map((name) => BY_NAME.get(name)!);
  }

  #set(option: ElementOption, value: unknown): void {
    const { name, attribute, parse } = option;
    this.heldErrors.delete(name);
    try {
      this.#values[name] =
        value == null ? undefined : parse(value, '<bc-trail>', attribute || name);
    } catch (error) {
      if (missingFor(option.feature).length) this.heldErrors.set(name, error);
      // An attribute may come from markup, where nobody could catch the error.
      else if (attribute) reportError(this, error);
      else throw error;
      this.#values[name] = undefined;
      this.requestUpdate();
    }
  }
}
