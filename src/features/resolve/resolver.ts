import type { Page } from '../../core/address/page.js';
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
import type { OptionsElement } from '../../elements/options-element.js';
import { sharedPage } from '../../elements/shared-page.js';
import type { Input, Snapshot } from '../../elements/snapshot.js';
import { followPage, pageWatcherOf } from '../page-watcher.js';
import { HeadingReader } from './heading.js';
import { Presenter } from './presenter.js';
import styles from './styles.css?inline';

function readPage(host: OptionsElement): Page {
  const { url, base, routing, labels, literal, context, ownerDocument } = host;
  const { here, baseURI } = locationOf(ownerDocument);
  const locale = pageWatcherOf(host).localeOf(host);
  return sharedPage({
    here,
    url: url?.toString(),
    baseURI: url ? undefined : baseURI,
    base,
    routing,
    labels,
    literal,
    locale,
    context,
  });
}

/** Adds all that depends on the page to resolving: `auto`, sitemaps, functions, rules and languages. */
export class Resolver extends Feature {
  static readonly id = 'resolve';
  static readonly styles = styles;
  readonly #requestUpdate = (): void => this.host.requestUpdate();
  readonly #cache = new AsyncCache((error) => reportError(this.host, error), this.#requestUpdate);
  readonly #heading = new HeadingReader(this.host, this.#requestUpdate);
  #presenter?: Presenter;

  override gather({ sources, words }: Input): Partial<Input> {
    const { host } = this;
    const { report } = this.#cache;
    const page = readPage(host);
    followPage(host);
    this.#cache.beginUpdate(page);
    const { contents } = (this.#presenter ??= new Presenter(host, report));
    // `Breadcrumbs` renders the names itself.
    const isRendered = sources.markup.some((given) => 'crumbData' in childOf(given)!.element);
    return {
      sources: { ...sources, ...this.#derivedSources() },
      context: new PageRules(page, this.#cache, {
        match: host.match,
        capitalize: host.capitalize,
        names: isRendered ? [] : pageNames,
        toContent: (label) => attempt(() => contents.of(label), report),
      }),
      words: {
        label: builtInMessage('label', page.locale, report, {}, words.label),
        more: builtInMessage('more', page.locale, report, {}, words.more),
      },
    };
  }

  override present(snapshot: Snapshot): Partial<Snapshot> {
    const shown = this.#presenter!.present(snapshot, snapshot.context!.page);
    this.#cache.endUpdate();
    return { shown };
  }

  override hostUpdated(): void {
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
