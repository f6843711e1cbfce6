import { mistake } from '../../core/errors.js';
import { attributeFor } from '../../core/options.js';
import { windowOf } from '../../elements/dom.js';
import { registry, use } from '../../elements/features.js';
import { resolvePlain } from './resolve-plain.js';

// What lite has in the place of the other features. It knows only the names of their options, so
// that a value waits for a feature that comes later, and so that it can say what to import.

/** Those with an entry point of their own, which has the attribute's name. */
const SEPARATE = ['structuredData', 'pageTitle'];
const PROPERTIES = ['sitemap', 'context', 'guess', 'renderCrumb'];
const NAMES = [
  ...SEPARATE,
  ...PROPERTIES,
  'url',
  'base',
  'routing',
  'match',
  'auto',
  'labelFrom',
  'src',
  'overflow',
  'maxLength',
  'capitalize',
  'pretext',
  'posttext',
];

/** Values that ask for no more than lite does anyway. */
const IDLE = /^\s*(false|none|collapse|path|\/)\s*$/i;

const keep = (value: unknown): unknown => value;

const isMissing = (name: string): boolean => registry.options[name]?.parse === keep;

for (const name of NAMES)
  registry.options[name] ??= { parse: keep, isProperty: PROPERTIES.includes(name) };

use({
  name: 'stand-in',
  create: ({ host, reports: { report } }) => ({
    resolve(draft) {
      const reportMissing = (where: string, what: string, entry = ''): void => {
        const sentence = `${where} has ${what}, which lite lacks. Import 'bc-trail${entry}', or load bc-trail.min.js.`;
        // The feature may be in a script that is still to come.
        if (host.ownerDocument.readyState === 'complete') report(mistake(sentence));
        else windowOf(host).addEventListener('load', () => host.requestUpdate());
      };

      const children: Record<string, unknown> = { ...draft.extras, src: draft.extras.json };
      for (const name of NAMES.filter(isMissing)) {
        const value: unknown = Reflect.get(host, name) ?? children[name];
        if (value == null || IDLE.test(String(value)) || (name === 'auto' && draft.isBuilt))
          continue;
        const shown = PROPERTIES.includes(name) ? name : attributeFor(name);
        reportMissing('<bc-trail>', shown, SEPARATE.includes(name) ? `/${shown}` : '');
      }
      return isMissing('auto') ? resolvePlain(host, draft, report, reportMissing) : undefined;
    },
  }),
});
