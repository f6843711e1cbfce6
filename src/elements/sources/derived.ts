import type { ReactiveController } from 'lit';
import type { AsyncCache } from '../../core/async-cache.js';
import { mistake } from '../../core/errors.js';
import type { Sources } from '../../core/round.js';
import type { AnySitemap } from '../../sitemap/any-sitemap.js';
import { extensions } from '../extensions.js';
import type { OptionsElement } from '../options-element.js';
import { HeadingSource } from './heading.js';
import type { MarkupReading } from './markup.js';

/** The crumbs that follow from the address: the sitemap's, and with `auto`, guessed ones. */
export class DerivedSource implements ReactiveController {
  readonly #host: OptionsElement;
  #heading?: HeadingSource;

  constructor(host: OptionsElement) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#heading?.stop();
  }

  read(cache: AsyncCache, { extras, isBuilt }: MarkupReading): Omit<Sources<never>, 'added'> {
    const { auto, guess, labelFrom, sitemap, src } = this.#host;
    if (isBuilt) return {};
    if (labelFrom)
      this.#heading ??= new HeadingSource(this.#host, () => this.#host.requestUpdate());
    const heading = this.#heading?.read(auto ? labelFrom : undefined, cache.report);
    return { auto, guess, heading, sitemap: sitemap ?? readJson(src || extras.json, cache) };
  }
}

export function readJson(
  source: string | Element | undefined,
  cache: AsyncCache,
): AnySitemap | undefined {
  if (!source) return undefined;
  if (extensions.jsonSitemaps) return extensions.jsonSitemaps.read(source, cache);
  cache.report(
    mistake("<bc-trail> has a sitemap in JSON. Add import 'bc-trail/json-sitemap' to read it."),
  );
  return undefined;
}
