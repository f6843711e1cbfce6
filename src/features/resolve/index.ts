import { AsyncCache } from '../../core/resolve/async-cache.js';
import type { Crumb, Guess, Label } from '../../core/crumb/types.js';
import { attempt } from '../../core/errors/errors.js';
import type { Resolution } from '../../core/resolve/evaluate.js';
import { explainJson } from '../../core/errors/explain-json.js';
import { isFunction, isObject } from '../../core/guards.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { property, type TrailOptions } from '../../core/options/options.js';
import { RESOLVE_OPTIONS } from '../../core/options/resolve-options.js';
import { runRound, type Sources } from '../../core/resolve/round.js';
import { site } from '../../core/options/settings.js';
import type { Behaviour } from '../../elements/behaviour.js';
import { reportError } from '../../elements/events.js';
import { use } from '../../elements/features.js';
import { isBuilt, type Extras } from '../../elements/markup.js';
import { registry } from '../../elements/registry.js';
import type { View } from '../../elements/view.js';
import { isSitemap, type AnySitemap } from '../../sitemap/any-sitemap.js';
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

declare module '../../elements/options-element.js' {
  interface OptionsElement {
    /**
     * The rule that finds the current crumb. Default: the last crumb is current.
     * @attr match
     */
    match: TrailOptions['match'];
    /**
     * The page's address. Default: the browser's, followed live.
     * @attr url
     */
    url: TrailOptions['url'];
    /**
     * Makes crumbs from the address.
     * @attr auto
     */
    auto: boolean | undefined;
    /**
     * Renames, unlinks or skips the crumbs of `auto` and sitemaps, by path or pattern. As an attribute, a JSON object.
     * @attr labels
     */
    labels: TrailOptions['labels'];
    /**
     * A CSS selector, such as `h1`. That element's text, followed live, labels the page's crumb in `auto`.
     * @attr label-from
     */
    labelFrom: TrailOptions['labelFrom'];
    /**
     * The path of the site's root. Default: `/`.
     * @attr base
     */
    base: TrailOptions['base'];
    /**
     * Where routes live in the address: `path` (default) or `hash`.
     * @attr routing
     */
    routing: TrailOptions['routing'];
    /**
     * The address of a sitemap in JSON.
     * @attr src
     */
    src: TrailOptions['src'];
    /** A sitemap from `defineSitemap`, followed as the address changes. */
    sitemap: AnySitemap | undefined;
    /** Your values for the crumbs' functions. Setting another object runs them again. */
    context: object | undefined;
    /** `(crumb, index)`: gives text, a Node or a Lit template to show, or nothing for the label. */
    renderCrumb: ((crumb: Crumb, index: number) => Label | null | undefined) | undefined;
    /** `(crumb, { segment, path, index })`: replaces, skips (`null`) or keeps each crumb that `auto` guesses. */
    guess: Guess | undefined;
  }
}

registry.explainJson = explainJson;

use({
  name: 'resolve',
  options: {
    ...RESOLVE_OPTIONS,
    sitemap: property(isSitemap, 'the result of defineSitemap'),
    context: property(isObject, 'an object'),
    renderCrumb: property(isFunction, 'a function'),
    guess: property(isFunction, 'a function'),
  },
  styles,
  create: resolveOnPage,
});
