import { attempt } from '../../core/errors/errors.js';
import { attributeFor } from '../../core/options/options.js';
import type { Behaviour } from '../../elements/behaviour.js';
import { use } from '../../elements/features.js';
import { isBuilt } from '../../elements/markup.js';
import { registry } from '../../elements/registry.js';
import type { View } from '../../elements/view.js';
import { reportOnceLoaded } from '../report-missing.js';
import { resolvePlain } from './resolve-plain.js';

// What lite has in the place of the other features. It knows only the names of their options, so
// that a value waits for a feature that comes later, and so that it can say what to import.

/** Those with an entry point of their own, which has the attribute's name. */
const SEPARATE = ['structuredData', 'pageTitle', 'keepQuery'];
const PROPERTIES = ['sitemap', 'context', 'guess', 'renderCrumb'];
const NAMES = [
  ...SEPARATE,
  ...PROPERTIES,
  'url',
  'base',
  'routing',
  'match',
  'auto',
  'labels',
  'labelFrom',
  'src',
  'overflow',
  'maxLength',
  'capitalize',
  'hideCurrent',
  'hideSingle',
  'reverse',
  'pretext',
  'posttext',
];

/** Values that ask for no more than lite does anyway. */
const IDLE = /^\s*(false|none|collapse|path|\/)\s*$/i;

const keep = (value: unknown): unknown => value;

const isMissing = (name: string): boolean => registry.options[name]?.parse === keep;

for (const name of NAMES)
  registry.options[name] ??= { parse: keep, isProperty: PROPERTIES.includes(name) };

/** Reports what a trail asks for in vain, and resolves it if no feature does. */
function standIn(view: View): Behaviour {
  const { host } = view;
  const { report } = view.reports;
  let missing = NAMES.filter(isMissing);

  function reportMissing(where: string, what: string, entry = ''): void {
    reportOnceLoaded(
      view,
      `${where} has ${what}, which lite lacks. Import 'bc-trail${entry}', or load bc-trail.min.js.`,
    );
  }

  return {
    gather({ extras, sources }) {
      for (const name of missing) {
        const value: unknown = Reflect.get(host, name);
        if ((value ?? extras[name]) == null) continue;
        const shown = PROPERTIES.includes(name) ? name : attributeFor(name);
        // Its feature has come, and has yet to check it.
        if (!isMissing(name)) attempt(() => Reflect.set(host, name, value), report);
        else if (!IDLE.test(String(value)) && !(name === 'auto' && sources.some(isBuilt)))
          reportMissing('<bc-trail>', shown, SEPARATE.includes(name) ? `/${shown}` : '');
      }
      missing = missing.filter(isMissing);
    },
    present: ({ extras: { separator } }) =>
      separator &&
      isMissing('auto') && {
        separator: { key: separator.outerHTML, make: () => separator.cloneNode(true) },
      },
    resolve: (draft) => isMissing('auto') && resolvePlain(host, draft, report, reportMissing),
  };
}

use({ name: 'stand-in', create: standIn });
