import { readContent, withoutPermalink } from '../../core/crumb/content.js';
import { wrongValue, type ErrorHandler } from '../../core/errors/errors.js';
import { CONTENT_CHANGES, rootOf } from '../../elements/dom.js';

/** Reads the element that `label-from` names, and follows it until it gets no selector. */
export class HeadingReader {
  readonly #host: Element;
  readonly #onChange: () => void;
  #observer?: MutationObserver;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  read(selector: string | undefined, report: ErrorHandler): string | undefined {
    this.stop();
    if (!selector) return undefined;
    // The trail's own root first, then the document.
    const roots = [...new Set([rootOf(this.#host), this.#host.ownerDocument])];
    const find = (): string | undefined => {
      const element = roots.map((root) => root.querySelector(selector)).find(Boolean);
      return element ? withoutPermalink(readContent<Node>(element).text) : undefined;
    };
    try {
      const text = find();
      this.#observer = new MutationObserver(() => find() !== text && this.#onChange());
      for (const root of roots) this.#observer.observe(root, CONTENT_CHANGES);
      return text;
    } catch {
      report(wrongValue('<bc-trail>', 'label-from', selector, 'a CSS selector, such as "h1"'));
      return undefined;
    }
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}
