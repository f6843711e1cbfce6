import { LitElement, type PropertyDeclarations } from 'lit';
import type { Crumb, Guess, Label } from '../core/crumb.js';
import { attempt, wrongValue } from '../core/errors.js';
import { isFunction, isObject, keysOf } from '../core/guards.js';
import {
  attributeFor,
  OPTION_NAMES,
  OPTIONS,
  setOption,
  type TrailOptions,
} from '../core/options.js';
import { site } from '../core/settings.js';
import { CrumbStack } from '../core/stack.js';
import { isSitemap, type AnySitemap } from '../sitemap/any-sitemap.js';
import { reportError } from './events.js';
import { defineProperties } from './properties.js';

/** The properties without an attribute: how to tell a right value, and what to call it. */
const OBJECTS = {
  stack: {
    accepts: (value: unknown) => isObject(value) && value.subscribe,
    wanted: 'a CrumbStack',
  },
  sitemap: { accepts: isSitemap, wanted: 'the result of defineSitemap' },
  context: { accepts: isObject, wanted: 'an object' },
  renderCrumb: { accepts: isFunction, wanted: 'a function' },
  guess: { accepts: isFunction, wanted: 'a function' },
};

export const OBJECT_NAMES = keysOf(OBJECTS);

/**
 * The reactive properties of `<bc-trail>`. Their accessors come from the table of options, since
 * each checks its value and falls back to a default that `configure` may set later.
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
   * What a trail does when it is too wide: `collapse` (default), `wrap`, `scroll`, or `parent` for one back link.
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
   * A CSS selector, such as `h1`. That element's text, followed live, labels the page's crumb in `auto`.
   * @attr label-from
   */
  declare labelFrom: TrailOptions['labelFrom'];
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
  /** `(crumb, { segment, path, index })`: replaces, skips (`null`) or keeps each crumb that `auto` guesses. */
  declare guess: Guess | undefined;

  /** @internal */
  static override properties: PropertyDeclarations = Object.fromEntries(
    OPTION_NAMES.map((name) => [name, { attribute: attributeFor(name), noAccessor: true }]),
  );

  static {
    defineProperties(
      this.prototype,
      OPTION_NAMES,
      (host, name) => host.#options[name] ?? site.settings.defaults[name] ?? OPTIONS[name].fallback,
      (host, name, value) => {
        const old = host.#options[name];
        // It may come from markup, so a wrong value is reported and not thrown.
        attempt(
          () => setOption(host.#options, name, value, '<bc-trail>', attributeFor(name)),
          (error) => reportError(host, error),
        );
        // A URL may have been edited in place.
        if (host.#options[name] !== old || isObject(old)) host.requestUpdate();
      },
    );
    defineProperties(
      this.prototype,
      OBJECT_NAMES,
      (host, name) =>
        name === 'stack'
          ? (host.#objects.stack ??= new CrumbStack())
          : (host.#objects[name] ?? undefined),
      (host, name, value) => {
        const { accepts, wanted } = OBJECTS[name];
        if (value != null && !accepts(value)) throw wrongValue('<bc-trail>', name, value, wanted);
        host.#objects[name] = value;
        host.requestUpdate();
      },
    );
  }

  readonly #options: TrailOptions = {};
  readonly #objects: Partial<Record<keyof typeof OBJECTS, unknown>> = {};
}
