import { isElement } from '../elements/dom.js';

/** Whether changes to a page concern an element with this tag. It looks only at what has changed. */
export const touches = (records: MutationRecord[], tag: string): boolean =>
  records.some(
    ({ target, addedNodes, removedNodes }) =>
      (isElement(target) ? target : target.parentElement)?.matches(tag) ||
      [...addedNodes, ...removedNodes].some(
        (node) => isElement(node) && (node.matches(tag) || node.querySelector(tag)),
      ),
  );
