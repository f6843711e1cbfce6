import { flag } from '../core/options.js';
import { registry, use } from '../elements/features.js';
import { reportOnceLoaded } from './report-missing.js';

// `keep-query` has an entry point of its own. Without it, this keeps its option and says so.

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
  name: 'keep-query-option',
  options: { keepQuery: flag },
  create: (view) => ({
    gather() {
      if (view.host.keepQuery && !registry.features.some(({ name }) => name === 'keep-query'))
        reportOnceLoaded(
          view,
          "<bc-trail> has keep-query. Add import 'bc-trail/keep-query' for it.",
        );
    },
  }),
});
