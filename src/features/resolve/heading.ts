import { readContent, withoutPermalink } from '../../core/crumb/content.js';
import { wrongValue, type ErrorHandler } from '../../core/errors/errors.js';
import { CONTENT_CHANGES, rootOf } from '../../elements/dom.js';

export type ReadHeading = (selector?: string) => string | undefined;

/** Gives the reader of the element that `label-from` names. It follows the page until it gets no selector. */
export function headingReader(
  host: Element,
  onChange: () => void,
  report: ErrorHandler,
): ReadHeading {
  let observer: MutationObserver | undefined;
  return (selector) => {
    observer?.disconnect();
    if (!selector) return undefined;
    // The trail's own root first, then the document.
    const roots = [...new Set([rootOf(host), host.ownerDocument])];
    const find = (): string | undefined => {
      const element = roots.map((root) => root.querySelector(selector)).find(Boolean);
      return element ? withoutPermalink(readContent<Node>(element).text) : undefined;
    };
    try {
      const text = find();
      observer = new MutationObserver(() => find() !== text && onChange());
      for (const root of roots) observer.observe(root, CONTENT_CHANGES);
      return text;
    } catch {
      report(wrongValue('<bc-trail>', 'label-from', selector, 'a CSS selector, such as "h1"'));
      return undefined;
    }
  };
}
