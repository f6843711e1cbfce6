import { mistake, quote } from '../../core/errors/errors.js';
import { collapseSpaces, keywordOf } from '../../core/text.js';
import { reportError } from '../events.js';

const SLOTS = ['separator', 'pretext', 'posttext', 'overflow-icon'];

/** The error for a child of a trail that is no crumb and does not show, if that is a loss. */
export function checkOtherChild(child: Element): Error | undefined {
  const { slot, localName, textContent } = child;
  if (SLOTS.includes(keywordOf(slot)) || child.matches('script,style,template')) return undefined;
  if (slot)
    return mistake(`<bc-trail> has no slot ${quote(slot)}. Write one of ${SLOTS.join(', ')}.`);
  // Typed separators are no loss, but words are.
  if (!/\p{L}/u.test(textContent)) return undefined;
  return mistake(
    `<bc-trail> has ${quote(collapseSpaces(textContent))} in <${localName}>, which does not show. Put it in a <bc-crumb>.`,
  );
}

/** Reports a `<bc-crumb>` that is in the document, but not in a trail. */
export function checkParent(crumb: Element): void {
  const { parentElement: parent, textContent, isConnected } = crumb;
  // A trail may have another tag, or have yet to be upgraded.
  if (!isConnected || parent?.localName === 'bc-trail' || (parent && 'crumbs' in parent)) return;
  const where = `<bc-crumb> ${quote(collapseSpaces(textContent))}`;
  const place = parent ? `<${parent.localName}>` : 'a shadow root';
  reportError(crumb, mistake(`${where} is in ${place}. Make it a direct child of <bc-trail>.`));
}
