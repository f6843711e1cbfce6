import { readContent, withoutPermalink } from '../../core/content.js';
import { wrongValue, type ErrorHandler } from '../../core/errors.js';
import { CONTENT_CHANGES, rootOf } from '../../elements/dom.js';

/** The text of the element that `label-from` names, followed as the page changes. */
export class HeadingSource {
  readonly #host: Element;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver(() => {
    if (this.#find() !== this.#text) this.#onChange();
  });
  #selector = '';
  #text?: string;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** The trail's own root first, then the document. */
  get #roots(): (Document | ShadowRoot)[] {
    return [...new Set([rootOf(this.#host), this.#host.ownerDocument])];
  }

  read(selector: string | undefined, report: ErrorHandler): string | undefined {
    this.#observer.disconnect();
    if (!selector) return undefined;
    this.#selector = selector;
    try {
      this.#text = this.#find();
    } catch {
      report(wrongValue('<bc-trail>', 'label-from', selector, 'a CSS selector, such as "h1"'));
      return undefined;
    }
    for (const root of this.#roots) this.#observer.observe(root, CONTENT_CHANGES);
    return this.#text;
  }

  stop(): void {
    this.#observer.disconnect();
  }

  #find(): string | undefined {
    const element = this.#roots.map((root) => root.querySelector(this.#selector)).find(Boolean);
    return element ? withoutPermalink(readContent<Node>(element).text) : undefined;
  }
}
