import {
  guessableDepth,
  literalSegments,
  MAX_GUESSED_LENGTH,
  MAX_GUESSED_SEGMENTS,
  pathTo,
  splitPath,
  type Segment,
} from '../address/address.js';
import { filterQuery } from '../address/secrets.js';
import type { AsyncCache } from './async-cache.js';
import { checkCrumb } from '../crumb/check.js';
import type { CrumbInit, Guess, GuessContext, GivenCrumb } from '../crumb/types.js';
import { overLimit, quote } from '../errors/errors.js';
import { guessLabel } from './guess-label.js';
import { relabel } from './labels.js';
import { languageOf, normalizeLocale } from '../messages/locale.js';
import { builtInMessage } from '../messages/messages.js';
import type { Page } from '../address/page.js';
import { site } from '../options/settings.js';

/** Home, then at index n the crumb for the first n segments of the path, where there is one. */
export type Guesses = readonly (GivenCrumb | undefined)[];

/** What the page calls itself. */
export interface Heading extends Pick<CrumbInit, 'attributes'> {
  readonly label: string;
}

export interface GuessOptions {
  readonly guess?: Guess | null;
  readonly heading?: Heading;
  /** A router will say which of a date's segments have a page. */
  readonly linksDates?: boolean;
}

// "de-luxe" has the shape of a tag too, so only the scripts that tell languages apart count.
const LANGUAGE_TAG = /^[a-z]{2,3}(-(han[st]|latn|cyrl|arab))?(-([a-z]{2}|\d{3}))?$/;

export const isLanguageTag = (text: string): boolean => LANGUAGE_TAG.test(normalizeLocale(text));

/** Whether a segment such as "de" or "pt-br" names the page's language. */
export function namesLanguage(segment: string, locale: string): boolean {
  const [named, own] = [normalizeLocale(segment), normalizeLocale(locale)];
  return (
    languageOf(named) === languageOf(own) &&
    (LANGUAGE_TAG.test(named) || named === own) &&
    !/[.@]/.test(segment)
  );
}

/** Parameters by which one script serves many pages, as in `/index.php?p=12`. */
const NAMES_A_PAGE = /^(p|(\w+_)?id|cat|title|route|view|post|article|node)$/i;

const isPageNumber = (segments: readonly Segment[], i: number): boolean =>
  /^page$/i.test(segments[i - 1]?.name ?? '') && /^\d+$/.test(segments[i]?.name ?? '');

/** Whether segment `i` is a year before a month, or that month, or its day. Most blogs have no page for these. */
const isInDate = (segments: readonly Segment[], i: number): boolean =>
  [0, 1, 2].some((offset) => {
    const [year, month, day] = [0, 1, 2].map((n) => segments[i - offset + n]?.name);
    const isDay = offset < 2 || /^(0?[1-9]|[12]\d|3[01])$/.test(day ?? '');
    return isDay && /^(19|20)\d\d\/(0?[1-9]|1[0-2])$/.test(`${year}/${month}`);
  });

/** The label for segment `i`. The "page" of "page/2" has none. */
function labelAt(
  segments: readonly Segment[],
  i: number,
  { locale, literal }: Page,
  { report }: AsyncCache,
): string | undefined {
  const name = segments[i]?.name ?? '';
  if (literal) return name.trim() ? name : encodeURIComponent(name);
  if (isPageNumber(segments, i + 1)) return undefined;
  if (isPageNumber(segments, i)) return builtInMessage('page', locale, report, { number: name });
  return guessLabel(name, locale).trim() || encodeURIComponent(name);
}

/** Asks the user's `guess` once for each crumb, so that the functions in its answer stay the same. */
function askUser(
  guess: Guess,
  crumb: CrumbInit,
  context: GuessContext,
  page: Page,
  cache: AsyncCache,
): CrumbInit | null | undefined {
  return cache.ask([guess, page.id, context.index, crumb.href, crumb.label], () => {
    const answer = guess({ ...crumb } as Parameters<Guess>[0], context);
    if (answer === undefined) return undefined;
    return answer === null ? null : checkCrumb(answer, `The guess for ${quote(context.path)}`);
  }).value;
}

/** The crumbs that the page's address suggests. */
export function guessCrumbs(page: Page, cache: AsyncCache, options: GuessOptions): Guesses {
  const guess = options.guess ?? site.settings.guess;
  const { path: pagePath, locale, literal } = page;
  const segments = (literal ? literalSegments : splitPath)(pagePath ?? '');
  const homeDepth = !literal && namesLanguage(segments[0]?.name ?? '', locale) ? 1 : 0;
  const guesses: (GivenCrumb | undefined)[] = [];
  let index = 0;
  let previousLabel: string | undefined;

  const named = options.heading?.label ? options.heading : undefined;
  const query = named ? filterQuery(page.route.search, (name) => NAMES_A_PAGE.test(name)) : '';
  const deepest = guessableDepth(segments);
  for (let depth = homeDepth; depth <= deepest; depth++) {
    const isHome = depth === homeDepth;
    const isPage = depth === segments.length && pagePath !== undefined;
    const guessedLabel = isHome
      ? builtInMessage('home', locale, cache.report)
      : labelAt(segments, depth - 1, page, cache);
    if (guessedLabel === undefined) continue;
    // The second page of a list has the heading of the first.
    const heading = isPage && !isHome && named?.label !== previousLabel ? named : undefined;
    const label = heading?.label ?? guessedLabel;
    previousLabel = label;

    const path = depth ? pathTo(pagePath ?? '', segments, depth, literal) : '/';
    const isText = !isPage && !literal && !options.linksDates && isInDate(segments, depth - 1);
    const href = isText ? undefined : page.linkTo(path) + (heading ? query : '');
    const guessed = relabel(
      {
        init: { ...heading, label, href },
        source: 'guess',
        guessedLabel,
        isGuess: !isHome && !heading && !literal,
      },
      path,
      page,
      cache,
      segments.slice(0, depth).map(({ name }) => name),
    );
    const context = { segment: isHome ? '' : (segments[depth - 1]?.name ?? ''), path, index };
    const answer = guessed.skipped
      ? null
      : guess
        ? askUser(guess, guessed.init, context, page, cache)
        : undefined;
    index++;
    if (answer === null && !isPage) continue;

    // Outside the base there is only Home, and it is not this page.
    const init = { ...(pagePath === undefined && { current: false }), ...(answer ?? guessed.init) };
    guesses[isHome ? 0 : depth] = {
      ...guessed,
      init,
      skipped: answer === null,
      isGuess: guessed.isGuess && init.label === label && !init.i18n,
    };
  }
  if (query && segments.length === homeDepth && pagePath !== undefined)
    guesses[homeDepth + 1] = {
      init: { ...named, href: page.linkTo(pagePath) + query },
      source: 'guess',
    };
  if (deepest < segments.length) {
    cache.report(
      overLimit(
        `The address has more than ${MAX_GUESSED_SEGMENTS} segments or ${MAX_GUESSED_LENGTH} characters in its path, so the trail shows only its start.`,
      ),
    );
    guesses[segments.length] = { init: {}, source: 'guess', skipped: true };
  }
  return guesses;
}
