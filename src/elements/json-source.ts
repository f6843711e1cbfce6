import { isString } from '../core/errors.js';
import type { Pass } from '../core/pass.js';
import { parseUrl } from '../core/urls.js';
import { fetchSitemap, parseSitemap } from '../sitemap/json.js';
import type { AnySitemap } from '../sitemap/sitemap.js';

/** Each file is fetched once for the page. */
const files = new Map<string, Promise<AnySitemap>>();
// A relative address is fixed at the start, or it would move with each route of an SPA.
const baseURI = globalThis.document?.baseURI;

const load = async (source: string | Element): Promise<AnySitemap> => {
  if (isString(source)) {
    const url = parseUrl(source, baseURI)?.href ?? source;
    return files.get(url) ?? (files.set(url, fetchSitemap(url)).get(url) as Promise<AnySitemap>);
  }
  // The parser may be in the middle of the script.
  if (document.readyState === 'loading' && !source.nextSibling)
    await new Promise((done) => addEventListener('DOMContentLoaded', done));
  return parseSitemap(source.textContent);
};

export const readSitemap = (source: string | Element, { answers }: Pass): AnySitemap | undefined =>
  answers.ask([source, (source as Element).textContent], () =>
    load(source).catch((cause: Error) => {
      throw new Error(
        `bc-trail: sitemap ${isString(source) ? source : '<script>'}: ${cause.message}`,
        { cause },
      );
    }),
  ).value;
