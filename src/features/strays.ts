import { mistake, quote } from '../core/errors/errors.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { reportError } from '../elements/events.js';
import { use } from '../elements/features.js';
import { registry } from '../elements/registry.js';

const SLOTS = ['separator', 'pretext', 'posttext'];

function problemWith({ slot, localName, textContent }: Element): string | undefined {
  if (SLOTS.includes(keywordOf(slot))) return undefined;
  if (slot) return `no slot ${quote(slot)}. Write one of ${SLOTS.join(', ')}`;
  // Typed separators are no loss, but words are.
  if (!/\p{L}/u.test(textContent)) return undefined;
  return `${quote(collapseSpaces(textContent))} in <${localName}>, which does not show. Put it in a <bc-crumb>`;
}

function checkParent(crumb: Element): void {
  const { parentElement: parent, textContent, isConnected } = crumb;
  // A trail may have another tag, or have yet to be upgraded.
  if (!isConnected || parent?.localName === 'bc-trail' || (parent && 'crumbs' in parent)) return;
  const where = `<bc-crumb> ${quote(collapseSpaces(textContent))}`;
  const place = parent ? `<${parent.localName}>` : 'a shadow root';
  reportError(crumb, mistake(`${where} is in ${place}. Make it a direct child of <bc-trail>.`));
}

// Later, since a morph parks nodes elsewhere for a moment.
registry.checkCrumb = (crumb) => queueMicrotask(() => checkParent(crumb));

use({
  name: 'strays',
  create: ({ host, reports }) => ({
    gather() {
      for (const child of host.querySelectorAll(
        ':scope > :not(bc-crumb,script,style,template,[hidden])',
      )) {
        const problem = problemWith(child);
        if (problem) reports.report(mistake(`<bc-trail> has ${problem}.`));
      }
    },
  }),
});
