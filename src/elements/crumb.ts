import { isObject, mustBe, quote } from '../core/errors.js';
import type { Match } from '../core/types.js';
import {
  BaseElement,
  defineProperties,
  reportError,
  setAttribute,
  upgradeProperties,
} from './base-element.js';
import type { BcTrail } from './trail.js';

const PROPERTIES = [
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
];

/**
 * One crumb. It must be a direct child of `<bc-trail>`, which shows its content.
 *
 * @tag bc-crumb
 * @slot - The label. A link or button in it is used as it is.
 * @cssstate current - This is the current crumb.
 */
export class BcCrumb extends BaseElement {
  /**
   * The link's address. Without one the crumb is plain text; empty means this page.
   * @attr href
   */
  declare href: string | undefined;
  /**
   * A name for the crumb, handed back in `crumbs` and events.
   * @attr key
   */
  declare key: string | undefined;
  /**
   * Path patterns, apart by spaces, of the pages that show the crumb.
   * @attr only
   */
  declare only: string | undefined;
  /**
   * Path patterns of the pages that leave it out.
   * @attr except
   */
  declare except: string | undefined;
  /**
   * A message key. A translation that differs shows in place of the content.
   * @attr i18n
   */
  declare i18n: string | undefined;
  /**
   * The text for a crumb that shows only an icon.
   * @attr label
   */
  declare label: string | undefined;
  /**
   * The link's `target`.
   * @attr target
   */
  declare target: string | undefined;
  /**
   * The link's `rel`.
   * @attr rel
   */
  declare rel: string | undefined;

  /**
   * Makes this the current crumb, whatever the address.
   * @attr current
   */
  declare current: boolean | undefined;
  /**
   * This crumb's rule for being current; it wins over the trail's.
   * @attr match
   */
  declare match: Match | undefined;

  static {
    defineProperties(
      this.prototype,
      PROPERTIES,
      (crumb, name) => {
        const text = crumb.getAttribute(name) ?? undefined;
        return name === 'current'
          ? text !== undefined
          : text === ''
            ? (crumb.#objects[name] ?? text)
            : text;
      },
      (crumb, name, value) => {
        // No attribute can spell a RegExp or an array; an empty one still tells the trail of it.
        crumb.#objects[name] = isObject(value) ? value : undefined;
        setAttribute(crumb, name, isObject(value) || value);
      },
    );
  }

  readonly #objects: Record<string, unknown> = {};
  #internals?: ElementInternals;

  constructor() {
    super();
    upgradeProperties(this);
  }

  /** @internal */
  connectedCallback(): void {
    const parent = this.parentNode as Partial<BcTrail> | null;
    // The trail may have rendered before this crumb was upgraded.
    if (parent?.requestUpdate) parent.requestUpdate();
    else if (parent?.localName !== 'bc-trail') {
      reportError(
        this,
        mustBe(`<bc-crumb> ${quote(this.textContent)}`, 'a direct child of <bc-trail>'),
      );
    }
  }

  /** @internal */
  showCurrent(current: boolean): void {
    if (current) (this.#internals ??= this.attachInternals()).states.add('current');
    else this.#internals?.states.delete('current');
  }
}
