import { parseUrl } from '../../core/address/address.js';
import { failure, fewOf, reasonOf } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import type { AnySitemap } from '../../core/resolve/any-sitemap.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';
import { Feature } from '../../elements/feature.js';
import type { Input } from '../../elements/snapshot.js';
import { checkSize, fetchText } from '../../sitemap/fetch-text.js';
import { parseSitemap } from '../../sitemap/json.js';

interface Loaded {
  readonly sitemap: AnySitemap;
  /** Its bad entries. */
  readonly problems: readonly Error[];
}

const errorIn = (source: string, cause: unknown, verb = 'load'): Error =>
  failure(`Could not ${verb} the sitemap ${source}. ${reasonOf(cause)}`, cause);

function parse(text: string, source: string): Loaded {
  const problems: unknown[] = [];
  checkSize(text.length);
  const sitemap = parseSitemap(text, (error) => problems.push(error));
  return {
    sitemap,
    problems: fewOf(problems).map((error) => errorIn(source, error, 'use all of')),
  };
}

/** Each file is fetched once, unless that fails. */
const files = new Map<string, Loaded | Promise<Loaded>>();
/** A browser's cache would have a new request for these wait for the old one. */
const givenUp = new Set<string>();

// Fixed at the start, or a relative address would move with each route of an SPA.
const baseURI = globalThis.document?.baseURI;

async function fetchFile(url: string, src: string): Promise<Loaded> {
  try {
    const loaded = parse(await fetchText(url, givenUp.has(url) ? 'no-store' : 'default'), src);
    files.set(url, loaded);
    return loaded;
  } catch (cause) {
    // A later attempt may have succeeded.
    if (files.get(url) instanceof Promise) files.delete(url);
    throw errorIn(src, cause);
  }
}

/** Once a file is there, it is given without a wait. */
function readFile(src: string): Loaded | Promise<Loaded> {
  const url = parseUrl(src, baseURI)?.href ?? src;
  const file = files.get(url) ?? fetchFile(url, src);
  files.set(url, file);
  return file;
}

function readScript(script: Element): Loaded | Promise<Loaded> {
  const { ownerDocument } = script;
  // The parser may be in the middle of it.
  if (ownerDocument.readyState === 'loading' && !script.nextSibling) {
    const parsed = new Promise((done) => ownerDocument.addEventListener('DOMContentLoaded', done));
    return parsed.then(() => readScript(script));
  }
  try {
    return parse(script.textContent, 'in <script>');
  } catch (cause) {
    throw errorIn('in <script>', cause);
  }
}

/** Reads the sitemap of `src`, or of a script child. */
export class JsonSitemap extends Feature {
  static readonly id = 'json-sitemap';

  /** Gives the sitemap of a file or a script, once it is there. */
  static read(source: string | Element, cache: AsyncCache): AnySitemap | undefined {
    const { value } = isString(source)
      ? cache.ask([files, source], () => readFile(source))
      : cache.ask([source], () => readScript(source), { version: source.textContent });
    for (const problem of value?.problems ?? []) cache.report(problem);
    return value?.sitemap;
  }

  /** A request that is still out may never end. */
  override hostRefreshed(): void {
    for (const [url, file] of files)
      if (file instanceof Promise) {
        files.delete(url);
        givenUp.add(url);
      }
  }

  override gather({ sources, slotted }: Input): Partial<Input> | undefined {
    const source = this.host.src || slotted.src;
    if (!source) return undefined;
    return { sources: { ...sources, loadSitemap: (cache) => JsonSitemap.read(source, cache) } };
  }
}
