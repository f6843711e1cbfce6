import { check, isFunction, isObject } from '../core/errors.js';
import {
  attributeFor,
  OPTION_NAMES,
  OPTIONS,
  parseOption,
  type OptionName,
  type TrailOptions,
} from '../core/options.js';
import { settings } from '../core/settings.js';
import { CrumbStack } from '../core/stack.js';
import type { Crumb, Label } from '../core/types.js';
import type { AnySitemap } from '../sitemap/sitemap.js';
import { BaseElement, defineProperties, reportError } from './base-element.js';

const ATTRIBUTES = OPTION_NAMES.map(attributeFor);

/** The properties without an attribute: how to tell a right value, and what to call it. */
const OBJECTS = {
  stack: [(value?: Partial<CrumbStack>) => value?.subscribe, 'a CrumbStack'],
  sitemap: [(value?: Partial<AnySitemap>) => value?.follow, 'a Sitemap'],
  context: [isObject, 'an object'],
  renderCrumb: [isFunction, 'a function'],
} as const;

type ObjectName = keyof typeof OBJECTS;

const PROPERTIES = Object.keys({ ...OPTIONS, ...OBJECTS }) as (OptionName | ObjectName)[];

/**
 * The properties of `<bc-trail>`, and updates in batches. It stands where LitElement would, which
 * costs 2.8 kB more and cannot fall back to the defaults that `configure` sets later.
 */
export abstract class OptionsElement extends BaseElement {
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
   * The value of `aria-current`: `page` (default), `step`, `location`, `date`, `time` or `true`.
   * @attr current-type
   */
  declare currentType: TrailOptions['currentType'];
  /**
   * The rule that finds the current crumb. Default: the last crumb is current.
   * @attr match
   */
  declare match: TrailOptions['match'];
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
   * Cuts labels to this many graphemes. Tooltips and screen readers get the full text.
   * @attr max-length
   */
  declare maxLength: TrailOptions['maxLength'];
  /**
   * Upper-cases the first letter of each label.
   * @attr capitalize
   */
  declare capitalize: boolean | undefined;
  /**
   * What a trail does when it is too wide: `collapse` (default), `wrap` or `scroll`.
   * @attr overflow
   */
  declare overflow: TrailOptions['overflow'];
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
  /**
   * The page's address. Default: the browser's, followed live.
   * @attr url
   */
  declare url: TrailOptions['url'];
  /**
   * Makes crumbs from the address.
   * @attr auto
   */
  declare auto: boolean | undefined;
  /**
   * The path of the site's root. Default: `/`.
   * @attr base
   */
  declare base: TrailOptions['base'];
  /**
   * Where routes live in the address: `path` (default) or `hash`.
   * @attr routing
   */
  declare routing: TrailOptions['routing'];
  /**
   * The address of a sitemap in JSON.
   * @attr src
   */
  declare src: TrailOptions['src'];
  /**
   * Keeps a JSON-LD `BreadcrumbList` in the document's head.
   * @attr structured-data
   */
  declare structuredData: boolean | undefined;
  /**
   * Keeps `document.title`. In the template, `%s` is the current label and `%t` the whole trail.
   * @attr page-title
   */
  declare pageTitle: TrailOptions['pageTitle'];

  /** The crumbs added from code. Give several trails one stack to drive them all. */
  declare stack: CrumbStack;
  /** A sitemap from `defineSitemap`, followed as the address changes. */
  declare sitemap: AnySitemap | undefined;
  /** Your values for the crumbs' functions. Setting another object runs them again. */
  declare context: object | undefined;
  /** `(crumb, index)`: gives text, a Node or a Lit template to show, or nothing for the label. */
  declare renderCrumb: ((crumb: Crumb, index: number) => Label | null | undefined) | undefined;

  /** @internal */
  static observedAttributes = ATTRIBUTES;

  static {
    defineProperties(
      this.prototype,
      PROPERTIES,
      (host, name) =>
        host.#values[name] ??
        (name === 'stack'
          ? (host.#values[name] = new CrumbStack())
          : (settings.defaults[name as OptionName] ?? OPTIONS[name as OptionName]?.[1])),
      (host, name, value) => {
        const kind = OBJECTS[name as ObjectName] as (typeof OBJECTS)[ObjectName] | undefined;
        // A wrong object throws. A wrong option is reported, since it may come from markup.
        if (kind) check(value == null || kind[0](value), name, kind[1]);
        try {
          host.#values[name] = kind
            ? value
            : parseOption(name as OptionName, value, attributeFor(name));
        } catch (error) {
          host.#values[name] = undefined;
          reportError(host, error);
        }
        host.requestUpdate();
      },
    );
  }

  readonly #values: Partial<Record<OptionName | ObjectName, unknown>> = {};
  #pending?: Promise<void>;

  /** Resolves when the trail shows every change so far. It does not wait for pending labels. */
  get updateComplete(): Promise<boolean> {
    // Even with nothing pending it waits a microtask, which lets mutation observers report.
    return Promise.resolve(this.#pending).then(() => !this.#pending || this.updateComplete);
  }

  /** @internal */
  attributeChangedCallback(attribute: string, _: string | null, value: string | null): void {
    (this[OPTION_NAMES[ATTRIBUTES.indexOf(attribute)] as OptionName] as unknown) = value;
  }

  /** @internal */
  readonly requestUpdate = (): void => {
    this.#pending ??= Promise.resolve().then(() => {
      this.#pending = undefined;
      this.update();
    });
  };

  /** @internal */
  protected abstract update(): void;
}
