import type { CrumbInit, Match } from '../core/crumb/types.js';
import { isFunction, isObject } from '../core/guards.js';
import { parseFlag } from '../core/text.js';
import { checkParent } from './children/misplaced.js';
import { setAttribute } from './dom.js';
import { OptionsElement } from './options-element.js';
import { upgradeProperties } from './properties.js';

/** `HTMLElement`, or a stand-in that makes importing the class in Node harmless. */
const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** Each reads and writes the attribute of its name. */
export const CRUMB_PROPERTIES = [
  'href',
  'key',
  'only',
  'except',
  'i18n',
  'label',
  'current',
  'match',
  'target',
  'rel',
  'disabled',
  'separator',
  'menu',
];

export const CRUMB_FLAGS = ['current', 'disabled'];

/**
 * One crumb. It must be a direct child of `<bc-trail>`, which shows its content.
 *
 * @tag bc-crumb
 * @slot - The label. A link or button in it is used as it is.
 * @cssstate current - This is the current crumb.
 */
export class BcCrumb extends BaseElement {
  /** The link's address. Without one the crumb is plain text; empty means this page. */
  declare href: string | undefined;
  /** A name for the crumb, handed back in `crumbs` and events. */
  declare key: string | undefined;
  /** Path patterns of the pages that show the crumb, separated by spaces. */
  declare only: string | undefined;
  /** Path patterns of the pages that leave it out. */
  declare except: string | undefined;
  /** A message key. A translation that differs shows in place of the text. */
  declare i18n: string | undefined;
  /** The text for a crumb that shows only an icon. */
  declare label: string | undefined;
  /** The link's `target`. */
  declare target: string | undefined;
  /** The link's `rel`. */
  declare rel: string | undefined;
  /** Makes this the current crumb, whatever the address. `current="false"` rules it out. */
  declare current: boolean | undefined;
  /** This crumb's rule for being current; it wins over the trail's. */
  declare match: Match | undefined;

  /** Shows the crumb as text, not as a link. */
  declare disabled: boolean | undefined;
  /** The text after this crumb, in place of the trail's separator. */
  declare separator: string | undefined;
  /** Crumbs for a drop-down beside this one, or a function that gives them. As an attribute, a JSON array. */
  declare menu: CrumbInit['menu'] | string;

  static {
    for (const name of CRUMB_PROPERTIES)
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: BcCrumb) {
          const text = this.getAttribute(name) ?? undefined;
          if (CRUMB_FLAGS.includes(name)) return parseFlag(text);
          return text === '' ? (this.#objects?.[name] ?? text) : text;
        },
        set(this: BcCrumb, value: unknown) {
          // No attribute can spell a RegExp or an array; an empty one still tells the trail of it.
          const isHeld = isObject(value) || (name === 'menu' && isFunction(value));
          this.#objects = { ...this.#objects, [name]: isHeld ? value : undefined };
          setAttribute(this, name, isHeld || value);
        },
      });
  }

  /** @internal `Breadcrumbs` puts an item's `data` here, also before the upgrade. */
  declare crumbData?: unknown;
  #objects?: Record<string, unknown>;

  constructor() {
    super();
    upgradeProperties(this, (name) => CRUMB_PROPERTIES.includes(name));
  }

  /** @internal */
  connectedCallback(): void {
    // A crumb with another tag is known to its trail only once it is upgraded.
    if (this.parentNode instanceof OptionsElement) this.parentNode.requestUpdate();
    // Later, since a morph parks nodes elsewhere for a moment.
    else queueMicrotask(() => checkParent(this));
  }
}
