import { mistake, quote } from '../core/errors.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { use } from '../elements/features.js';

const SLOTS = ['separator', 'pretext', 'posttext'];

function problemWith({ slot, localName, textContent }: Element): string | undefined {
  if (SLOTS.includes(keywordOf(slot))) return undefined;
  if (slot) return `no slot ${quote(slot)}. Write one of ${SLOTS.join(', ')}`;
  // Typed separators are no loss, but words are.
  if (!/\p{L}/u.test(textContent)) return undefined;
  return `${quote(collapseSpaces(textContent))} in <${localName}>, which does not show. Put it in a <bc-crumb>`;
}

use({
  name: 'stray-children',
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
