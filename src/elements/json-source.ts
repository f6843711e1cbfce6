import { isString } from '../core/errors.js';
import type { Pass } from '../core/pass.js';
import { parseUrl } from '../core/urls.js';
import { fetchSitemap, parseSitemap } from '../sitemap/json.js';
import type { AnySitemap } from '../sitemap/sitemap.js';

type Loading = AnySitemap | Promise<AnySitemap>;

/** Each file is fetched once for the page. Once it is there, it is given without a wait. */
const files = new Map<string, Loading>();
// A relative address is fixed at the start, or it would move with each route of an SPA.
const baseURI = globalThis.document?.baseURI;

const failIn =
  (source: string) =>
  (cause: unknown): never => {
    const reason = (cause as Error).message.replace('bc-trail: ', '');
    throw new Error(`bc-trail: sitemap ${source}: ${reason}`, { cause });
  };

const readFile = (src: string): Loading => {
  const url = parseUrl(src, baseURI)?.href ?? src;
  const file =
    files.get(url) ??
    fetchSitemap(url).then((sitemap) => (files.set(url, sitemap), sitemap), failIn(src));
  files.set(url, file);
  return file;
};

const readScript = (script: Element): Loading => {
  // The parser may be in the middle of it.
  if (document.readyState === 'loading' && !script.nextSibling) {
    return new Promise((done) => addEventListener('DOMContentLoaded', done)).then(() =>
      readScript(script),
    );
  }
  try {
    return parseSitemap(script.textContent);
  } catch (cause) {
    return failIn('<script>')(cause);
  }
};

export const readSitemap = (source: string | Element, { answers }: Pass): AnySitemap | undefined =>
  answers.ask([source, (source as Element).textContent], () =>
    isString(source) ? readFile(source) : readScript(source),
  ).value;
