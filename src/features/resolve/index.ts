import { attempt } from '../../core/errors/errors.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { site } from '../../core/options/settings.js';
import { AsyncCache } from '../../core/resolve/async-cache.js';
import type { Resolution } from '../../core/resolve/evaluate.js';
import { runRound, type Sources } from '../../core/resolve/round.js';
import type { Behaviour } from '../../elements/behaviour.js';
import { reportError } from '../../elements/events.js';
import { use } from '../../elements/features.js';
import { isBuilt, type Extras } from '../../elements/markup.js';
import type { View } from '../../elements/view.js';
import { followPage } from '../page-watcher.js';
import { headingReader } from './heading.js';
import { presenterFor, type Presenter } from './presenter.js';
import { readPage } from './read-page.js';
import { withParsedRules } from './rules.js';
import styles from './styles.css?inline';

/** Everything that depends on the page: `auto`, sitemaps, functions, rules and languages. */
function resolveOnPage({ host }: View): Behaviour {
  const update = (): void => host.requestUpdate();
  const cache = new AsyncCache((error) => reportError(host, error), update);
  const { report } = cache;
  const readHeading = headingReader(host, update, report);
  let presenter: Presenter | undefined;
  followPage(host);

  function derived({ src: script }: Extras): Omit<Sources<never>, 'added'> {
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
    resolve({ sources, extras, words: given, names = site.names }) {
      const page = readPage(host);
      cache.beginRound([page.locale, page.context, site.settings]);
      const { contents } = (presenter ??= presenterFor(host, report));
      const { trail, resolution } = runRound(
        {
          written: sources
            .filter(({ written }) => written)
            .map((from) => withParsedRules(from, report)),
          // `bc-trail build` has written the crumbs that would be derived.
          ...(!(host.auto && sources.some(isBuilt)) && derived(extras)),
          added: sources.filter(({ written }) => !written),
        },
        { page, cache, names, toContent: (label) => attempt(() => contents.of(label), report) },
        host,
      );
      const words = {
        label: builtInMessage('label', page.locale, report, {}, given.label),
        more: builtInMessage('more', page.locale, report, {}, given.more),
      };
      return { place: page, trail, resolution, words };
    },

    present(draft) {
      const items = draft.resolution && presenter?.present(draft, draft.resolution.page);
      cache.endRound();
      return { items };
    },

    hostUpdated() {
      if (host.isConnected) return;
      readHeading();
      cache.abortAll();
      // A Node label would tie this trail to its stack, and the next trail may take it.
      presenter = undefined;
    },

    hostRefreshed: () => cache.beginRound([]),
  };
}

declare module '../../elements/snapshot.js' {
  interface Snapshot {
    /** What the trail was resolved with, for steps that resolve more. */
    readonly resolution?: Resolution;
    /** The names that this trail takes, if not those of `nameCrumb`. */
    readonly names?: Resolution['names'];
  }
}

use({
  name: 'resolve',
  styles,
  create: resolveOnPage,
});
