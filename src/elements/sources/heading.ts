import type { ReactiveController } from 'lit';
import { readContent } from '../../core/content.js';
import { wrongValue, type ErrorHandler } from '../../core/errors.js';
import { withoutPermalink } from '../../core/text.js';
import { CONTENT_CHANGES, rootOf } from '../dom.js';
import type { OptionsElement } from '../options-element.js';

/** The text of the element that `label-from` names, followed as the page changes. */
export class HeadingSource implements ReactiveController {
  readonly #host: OptionsElement;
  readonly #observer = new MutationObserver(() => {
    if (this.#find() !== this.#text) this.#host.requestUpdate();
  });
  #selector = '';
  #text?: string;

  constructor(host: OptionsElement) {
    this.#host = host;
    host.addController(this);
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

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #find(): string | undefined {
    const element = this.#roots.map((root) => root.querySelector(this.#selector)).find(Boolean);
    return element ? withoutPermalink(readContent<Node>(element).text) : undefined;
  }
}
