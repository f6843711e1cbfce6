import { CONTENT_CHANGES, isElement, perDocument } from '../elements/dom.js';

/** Whether changes to a page concern an element with this tag. It looks only at what has changed. */
const touches = (records: MutationRecord[], tag: string): boolean =>
  records.some(
    ({ target, addedNodes, removedNodes }) =>
      (isElement(target) ? target : target.parentElement)?.matches(tag) ||
      [...addedNodes, ...removedNodes].some(
        (node) => isElement(node) && (node.matches(tag) || node.querySelector(tag)),
      ),
  );

/** Makes a document agree with the claims. `isCorrection` tells that the page has made a change. */
type Write = (isCorrection?: boolean) => void;

/**
 * For what trails ask of a document's elements with one tag. Gives the function by which a trail makes
 * its claim, or gives it up. While any stands, the page's changes to those elements are answered.
 */
export function claimsOn<Claim>(
  tag: string,
  writerFor: (document: Document, claims: ReadonlyMap<Element, Claim>) => Write,
): (host: Element, claim: Claim | undefined) => void {
  const setterOf = perDocument((document) => {
    const claims = new Map<Element, Claim>();
    const write = writerFor(document, claims);
    const observer = new MutationObserver((records) => touches(records, tag) && write(true));
    return (host: Element, claim?: Claim): void => {
      if (claim === claims.get(host)) return;
      if (claim === undefined) claims.delete(host);
      else claims.set(host, claim);
      write();
      if (claims.size)
        observer.observe(document, { ...CONTENT_CHANGES, attributeFilter: ['type'] });
      else observer.disconnect();
    };
  });

  const lastSetters = new WeakMap<Element, ReturnType<typeof setterOf> | undefined>();
  return (host, claim) => {
    const set = claim === undefined ? undefined : setterOf(host);
    const last = lastSetters.get(host);
    // The trail may have moved to another document.
    if (set !== last) {
      last?.(host);
      lastSetters.set(host, set);
    }
    set?.(host, claim);
  };
}
