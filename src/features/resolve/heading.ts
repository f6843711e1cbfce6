import { readContent, withoutPermalink } from '../../core/crumb/content.js';
import { wrongValue, type ErrorHandler } from '../../core/errors/errors.js';
import type { Heading } from '../../core/resolve/guess.js';
import { CONTENT_CHANGES, isElement, rootOf } from '../../elements/dom.js';

function toHeading(element?: Element | null): Heading | undefined {
  if (!element) return undefined;
  // Only a language that differs from the page's needs saying.
  const lang = element.closest('[lang]:not(html)')?.getAttribute('lang');
  return {
    label: withoutPermalink(readContent<Node>(element).text),
    ...(lang && { attributes: { lang } }),
  };
}

/** Whether a change may have made an element match. It looks only at what is new, and beside it. */
const bringsMatch = (
  { target, addedNodes, previousSibling, nextSibling }: MutationRecord,
  selector: string,
): boolean =>
  [target, previousSibling, nextSibling].some(
    (node) => isElement(node) && node.matches(selector),
  ) ||
  [...addedNodes].some(
    (node) => isElement(node) && (node.matches(selector) || node.querySelector(selector)),
  );

/** Reads the element that `label-from` names, and follows it until it gets no selector. */
export class HeadingReader {
  readonly #host: Element;
  readonly #onChange: () => void;
  #observer?: MutationObserver;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  read(selector: string | undefined, report: ErrorHandler): Heading | undefined {
    this.stop();
    if (!selector) return undefined;
    // The trail's own root first, then the document.
    const roots = [...new Set([rootOf(this.#host), this.#host.ownerDocument])];
    const find = (): Element | null | undefined =>
      roots.map((root) => root.querySelector(selector)).find(Boolean);
    try {
      let heading = find();
      const read = toHeading(heading);
      this.#observer = new MutationObserver((records) => {
        const isGone = heading && !(heading.isConnected && heading.matches(selector));
        if (
          !isGone &&
          !records.some(
            (record) => heading?.contains(record.target) || bringsMatch(record, selector),
          )
        )
          return;
        heading = find();
        if (toHeading(heading)?.label !== read?.label) this.#onChange();
      });
      for (const root of roots) this.#observer.observe(root, CONTENT_CHANGES);
      return read;
    } catch {
      report(wrongValue('<bc-trail>', 'label-from', selector, 'a CSS selector, such as "h1"'));
      return undefined;
    }
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}
