import { hasFeature, use } from '../../elements/features.js';
import { reportMissing } from '../../elements/missing-features.js';
import { resolvePlain } from './resolve-plain.js';

// What lite has in the place of the feature `resolve`.

use({
  name: 'stand-in',
  create: (view) => ({
    present: ({ extras: { separator } }) =>
      separator &&
      !hasFeature('resolve') && {
        separator: { key: separator.outerHTML, make: () => separator.cloneNode(true) },
      },
    resolve: (draft) =>
      !hasFeature('resolve') &&
      resolvePlain(view.host, draft, view.reports.report, (where, what) =>
        reportMissing(view, where, what, 'resolve'),
      ),
  }),
});
