import { isComment, isTag, type Element } from 'domhandler';
import { keywordOf } from '../../core/text.js';
import { decodeBytes } from './encoding.js';
import { closest, type ParsedPage } from './parsed-page.js';

/** Files that are no pages of the site's tree, by what the summary calls them. */
export type NoPage =
  | 'excluded page'
  | 'redirect'
  | 'not-found page'
  | 'error page'
  | 'fragment'
  | 'menu frame'
  | 'AMP page'
  | 'print page'
  | 'page with a <base> on another site';

const STATUS = '40[0135x]|410|42[29]|50[0234x]|[45]xx';

/** A server shows these at any address. Below the root, only a file counts: `page/404/` is one of a series. */
const servedAnywhere = (atRoot: string, anywhere: string): RegExp =>
  RegExp(`(^([a-z]{2}(-\\w+)?/)?(${atRoot}|${anywhere})(/index)?|/(${anywhere}))\\.x?html?$`, 'i');
const NOT_FOUND = servedAnywhere('_?not[-_]found', '404');
const ERROR_PAGE = servedAnywhere('offline', STATUS);

function isRedirect(page: ParsedPage): boolean {
  const isStub = page.elements.length < 30;
  const refreshes = page.all('meta').some(
    (meta) =>
      keywordOf(meta.attribs['http-equiv']) === 'refresh' &&
      /^\s*\d(\.\d*)?\s*[;,]\s*\S/.test(meta.attribs.content ?? '') &&
      // A real page may send only those without JavaScript elsewhere.
      (isStub || !closest(meta, ({ name }) => name === 'noscript')),
  );
  const leavesAtOnce = (script: Element): boolean =>
    /^\s*(window\.|document\.)?location(\.href\s*=|\s*=|\.replace\()/.test(page.rawText(script));
  return refreshes || (isStub && page.all('script').some(leavesAtOnce));
}

/** A page about printing has such a name too, so a copy for print must show another sign. */
function isForPrint(page: ParsedPage, path: string): boolean {
  if (/(^|\/)_print\//.test(path)) return true;
  if (!/(^|[/._-])print(able|_page)?(\/|\.x?html?$)/i.test(path)) return false;
  const { canonical } = page;
  return (
    /noindex/i.test(page.meta('robots')) ||
    (!!canonical && !/print/i.test(canonical)) ||
    page.all('script').some((script) => /\bwindow\.print\b/.test(page.rawText(script))) ||
    /\bprint\(/.test(page.all('body')[0]?.attribs.onload ?? '')
  );
}

/** In a frameset, the links of the menu open in another frame. */
function isMenuFrame(page: ParsedPage): boolean {
  const ownFrames = page.all('iframe').map(({ attribs }) => attribs.name);
  const namesFrame = ({ attribs: { target = '' } }: Element): boolean =>
    /^(?!_|(blank|new|top|self)$)./i.test(target) && !ownFrames.includes(target);
  const links = page.all('a').filter(({ attribs }) => /^[^#:]+$/.test(attribs.href ?? ''));
  return page.all('base').some(namesFrame) || (links.length > 2 && links.every(namesFrame));
}

/** `isPlaced` says that its own navigation has it, as with a page about an error. */
export function noPageKind(page: ParsedPage, path: string, isPlaced: boolean): NoPage | undefined {
  const { attribs = {} } = page.all('html')[0] ?? {};
  const isDocument =
    ['html', 'head', 'body', 'title'].some((tag) => page.all(tag).length) ||
    /^.{0,3}\s*<!doctype/i.test(page.source);
  if (isRedirect(page)) return 'redirect';
  if (NOT_FOUND.test(path) && !(isPlaced && path.includes('/'))) return 'not-found page';
  if (ERROR_PAGE.test(path) && !isPlaced) return 'error page';
  if (!isDocument) return 'fragment';
  if (Object.keys(attribs).some((name) => /^(amp|⚡)$/.test(decodeBytes(name, page.encoding))))
    return 'AMP page';
  if (isForPrint(page, path)) return 'print page';
  // Last, since the rest of the site may overrule it.
  return isMenuFrame(page) ? 'menu frame' : undefined;
}

/** Each framework that hydrates a whole page: its root's id, an attribute of its own, and its data's script. */
const FRAMEWORKS: readonly { name: string; id?: string; attribute?: string; script?: RegExp }[] = [
  { name: 'VitePress', id: 'VPContent', script: /^\s*window\.__VP_(HASH_MAP|SITE_DATA)__/ },
  { name: 'Docusaurus', id: '__docusaurus' },
  { name: 'Next', id: '__NEXT_DATA__', script: /^\s*\(?self\.__next_f\b/ },
  { name: 'Nuxt', id: '__nuxt', script: /^\s*window\.__NUXT__/ },
  { name: 'Gatsby', id: '___gatsby' },
  {
    name: 'SvelteKit',
    attribute: 'data-sveltekit-hydrate',
    script: /\b__sveltekit_\w+(\s*=|\.resolve\()/,
  },
  { name: 'TanStack Start', script: /\b(self|window)\.(\$_TSR|__TSR\w*)\b/ },
  { name: 'Vike', id: 'vike_pageContext' },
  {
    name: 'React Router',
    script: /^\s*window\.__(remixContext|reactRouterContext|staticRouterHydrationData)/,
  },
  { name: 'Rspress', id: '__rspress_root' },
  { name: 'Angular', attribute: 'ng-server-context' },
  { name: 'Qwik', attribute: 'q:container' },
  { name: 'Solid', script: /^\s*window\._\$HY\b/ },
  { name: 'Vue', attribute: 'data-server-rendered' },
  { name: 'React', attribute: 'data-reactroot' },
];

const isInIsland = (element: Element): boolean =>
  !!closest(element, ({ name }) => name === 'astro-island');

/** Vue, Svelte and React leave such comments for hydration, first thing in the app's root. */
function hasHydrationComment(page: ParsedPage): boolean {
  const roots = page.all('body')[0]?.children ?? [];
  return (
    !/^astro/i.test(page.meta('generator')) &&
    page.all('script').some(({ attribs }) => attribs.src) &&
    roots.some((root) => {
      const first = isTag(root) && root.attribs.id && root.firstChild;
      return first && isComment(first) && /^[[$]$/.test(first.data);
    })
  );
}

/** The framework that takes over the page's markup in the browser, and trips over what it did not write. */
export function hydratorOf(page: ParsedPage): string | undefined {
  const scripts = page.all('script').filter((script) => !isInIsland(script));
  if (!scripts.length) return undefined;
  const starts = scripts.map((script) => page.rawText(script).slice(0, 200));
  // A heading's id follows its text, so only containers count.
  const boxes = [...page.all('div'), ...scripts];
  const isRoot = (one: Element): boolean => !isInIsland(one);
  const found = FRAMEWORKS.find(
    ({ id, attribute, script }) =>
      (script && starts.some((start) => script.test(start))) ||
      (id && boxes.some((box) => box.attribs.id === id && isRoot(box))) ||
      (attribute &&
        page.source.includes(attribute) &&
        page.elements.some((one) => attribute in one.attribs && isRoot(one))),
  );
  return found?.name ?? (hasHydrationComment(page) ? 'a framework' : undefined);
}

/** Doxygen and Javadoc draw trails of their own, in layouts that take no other. */
export const isApiReference = (page: ParsedPage): boolean =>
  /^(doxygen|javadoc)/i.test(page.meta('generator')) ||
  /<!-- Generated by javadoc/.test(page.source.slice(0, 500));
