import { attempt } from '../../core/errors/errors.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { AsyncCache } from '../../core/resolve/async-cache.js';
import { pageNames } from '../../core/resolve/name-crumb.js';
import { PageRules } from '../../core/resolve/page-rules.js';
import type { Sources } from '../../core/resolve/resolve.js';
import { childOf } from '../../elements/children/crumb-child.js';
import { locationOf } from '../../elements/dom.js';
import { reportError } from '../../elements/events.js';
import { Feature } from '../../elements/feature.js';
import type { Input, Snapshot } from '../../elements/snapshot.js';
import { followPage, pageWatcherOf } from '../../elements/page-watcher.js';
import { HeadingReader } from './heading.js';
import { Presenter } from './presenter.js';
import styles from './styles.css?inline';

/** Adds all that depends on the page to resolving: `auto`, sitemaps, functions, rules and languages. */
export class Resolver extends Feature {
  static readonly id = 'resolve';
  static readonly styles = styles;
  readonly #requestUpdate = (): void => this.host.requestUpdate();
  readonly #cache = new AsyncCache(
    (error) => reportError(this.host, error),
    this.#requestUpdate,
    'the same function',
  );
  readonly #heading = new HeadingReader(this.host, this.#requestUpdate);
  #presenter?: Presenter;
  #hasRead = false;

  override gather({ sources, words }: Input): Partial<Input> {
    const { host } = this;
    const { report } = this.#cache;
    followPage(host);
    this.#hasRead = true;
    const { contents } = (this.#presenter ??= new Presenter(host, report));
    // `Breadcrumbs` renders the names itself.
    const isRendered = sources.markup.some(
      (given) => 'crumbData' in (childOf(given)?.element ?? {}),
    );
    const { url, base, routing, labels, literal, context, match, capitalize } = host;
    const { here, baseURI } = locationOf(host.ownerDocument);
    const locale = pageWatcherOf(host).localeOf(host);
    return {
      context: new PageRules(this.#cache, {
        here,
        url,
        baseURI: url ? undefined : baseURI,
        base,
        routing,
        labels,
        literal,
        locale,
        context,
        match,
        capitalize,
        names: isRendered ? [] : pageNames,
        toContent: (label) => attempt(() => contents.of(label), report),
      }),
      sources: { ...sources, ...this.#derivedSources() },
      words: {
        label: builtInMessage('label', locale, report, {}, words.label),
        more: builtInMessage('more', locale, report, {}, words.more),
      },
    };
  }

  override present(snapshot: Snapshot): Partial<Snapshot> {
    return {
      shown: this.#presenter!.present(snapshot, snapshot.context!.page),
      isWaiting: this.#cache.isWaiting,
    };
  }

  override hostUpdated(): void {
    // Only now, since later features ask the cache too.
    if (this.#hasRead) this.#cache.endUpdate();
    this.#hasRead = false;
    if (this.host.isConnected) return;
    this.#heading.stop();
    this.#cache.abortAll();
    // A Node label would tie this trail to its stack, and the next trail may take it.
    this.#presenter = undefined;
  }

  override hostRefreshed(): void {
    this.#cache.abortAll();
  }

  #derivedSources(): Partial<Sources> {
    const { auto, guess, labelFrom, sitemap } = this.host;
    return {
      auto,
      guess,
      sitemap,
      heading: this.#heading.read(auto ? labelFrom : undefined, this.#cache.report),
    };
  }
}
