import { attempt } from '../../core/errors/errors.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { site } from '../../core/options/settings.js';
import { AsyncCache } from '../../core/resolve/async-cache.js';
import { pageNames } from '../../core/resolve/name-crumb.js';
import { PageRules } from '../../core/resolve/page-rules.js';
import type { Sources } from '../../core/resolve/resolve.js';
import type { Behaviour } from '../../elements/behaviour.js';
import { reportError } from '../../elements/events.js';
import { use } from '../../elements/features.js';
import { childOf, isBuilt, type Slotted } from '../../elements/markup.js';
import type { View } from '../../elements/view.js';
import { followPage } from '../page-watcher.js';
import { headingReader } from './heading.js';
import { presenterFor, type Presenter } from './presenter.js';
import { readPage } from './read-page.js';
import styles from './styles.css?inline';

/** Everything that depends on the page: `auto`, sitemaps, functions, rules and languages. */
function resolveOnPage({ host }: View): Behaviour {
  const update = (): void => host.requestUpdate();
  const cache = new AsyncCache((error) => reportError(host, error), update);
  const { report } = cache;
  const readHeading = headingReader(host, update, report);
  let presenter: Presenter | undefined;
  followPage(host);

  function derived({ src: script }: Slotted): Omit<Sources, 'stack' | 'markup'> {
    const { auto, guess, labelFrom, sitemap, src } = host;
    const json = src || script;
    const heading = readHeading(auto ? labelFrom : undefined);
    return {
      auto,
      guess,
      heading,
      sitemap: sitemap ?? (json ? site.settings.readJson?.(json, cache) : undefined),
    };
  }

  return {
    gather({ sources, slotted, words: given }) {
      const page = readPage(host);
      cache.beginUpdate([page.locale, page.context, site.settings]);
      const { contents } = (presenter ??= presenterFor(host, report));
      // `Breadcrumbs` renders the names itself.
      const isRendered = sources.markup.some((one) => 'crumbData' in childOf(one)!.element);
      const context = new PageRules(page, cache, {
        match: host.match,
        capitalize: host.capitalize,
        names: isRendered ? [] : pageNames,
        toContent: (label) => attempt(() => contents.of(label), report),
      });
      // `bc-trail build` has written the crumbs that would be derived.
      const more = !(host.auto && sources.markup.some(isBuilt)) && derived(slotted);
      const words = {
        label: builtInMessage('label', page.locale, report, {}, given.label),
        more: builtInMessage('more', page.locale, report, {}, given.more),
      };
      return { sources: { ...sources, ...more }, context, words };
    },

    present(draft) {
      const items = draft.context && presenter?.present(draft, draft.context.page);
      cache.endUpdate();
      return { items };
    },

    hostUpdated() {
      if (host.isConnected) return;
      readHeading();
      cache.abortAll();
      // A Node label would tie this trail to its stack, and the next trail may take it.
      presenter = undefined;
    },

    hostRefreshed: () => cache.beginUpdate([]),
  };
}

use({
  name: 'resolve',
  styles,
  create: resolveOnPage,
});
