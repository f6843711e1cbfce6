import { mistake } from '../core/errors/errors.js';
import { flag } from '../core/options/options.js';
import { site } from '../core/options/settings.js';
import { hasFeature, use } from '../elements/features.js';
import { reportOnceLoaded } from './report-missing.js';
import { JSON_NEEDS_IMPORT } from './resolve/read-json.js';

// With modules, sitemaps in JSON and `keep-query` have entry points of their own. This says so.

declare module '../elements/options-element.js' {
  interface OptionsElement {
    /**
     * Ancestors' links lead back to the query that the visitor last had there, in this tab.
     * @attr keep-query
     */
    keepQuery: boolean | undefined;
  }
}

use({
  name: 'missing-imports',
  options: { keepQuery: flag },
  create: (view) => ({
    gather({ extras }) {
      const { src, sitemap } = view.host;
      if ((src || extras.src) && !sitemap && !site.settings.readJson)
        view.reports.report(mistake(JSON_NEEDS_IMPORT));
      if (view.host.keepQuery && !hasFeature('keep-query'))
        reportOnceLoaded(
          view,
          "<bc-trail> has keep-query. Add import 'bc-trail/keep-query' for it.",
        );
    },
  }),
});
