/** Path parameters, decoded: `/posts/:id` on `/posts/7` gives `{ id: '7' }`. */
export type Params = Readonly<Record<string, string>>;

/** What the functions of a crumb receive. Your own `context` is spread into it. */
export interface CrumbContext {
  /** The page's address. With `routing="hash"`, the address inside the hash. */
  readonly url: URL;
  readonly params: Params;
  readonly locale: string;
  /** Translates a key, filling `{name}` from `values`. Gives the key when no message has it. */
  readonly t: (key: string, values?: Readonly<Record<string, unknown>>) => string;
  /** Aborts when a pending answer is no longer wanted. */
  readonly signal: AbortSignal;
  readonly [name: string]: unknown;
}

/** A value, or a function of the context that gives it now or later. */
export type Lazy<T> = T | ((context: CrumbContext) => T | PromiseLike<T>);

/** A Node or the result of `trustedHtml`. */
export interface RichContent {
  readonly textContent: string | null;
}

/** Text, or markup: a Node or Lit template in the browser, `trustedHtml` on a server. */
export type Label = string | number | RichContent | { readonly _$litType$: unknown };

/** When a crumb counts as the current one. */
export type Match =
  | 'inclusive'
  | 'exclusive'
  | 'exact'
  | 'force'
  | 'none'
  | `?${string}`
  | RegExp
  | { readonly query: Readonly<Record<string, string | number | boolean>> };

/** `true` gives an empty attribute; `false`, `null` and `undefined` give none. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

export type Href = string | URL | null | undefined;

/** A crumb as you describe it. It needs a `label` or an `i18n` key. */
export interface CrumbInit {
  /** While it is missing, a crumb with a `placeholder` is pending. */
  label?: Lazy<Label>;
  /** Without one the crumb is plain text; `''` is this page, on the page's own crumb. */
  href?: Lazy<Href>;
  key?: string;
  /** `true` makes this the current crumb; `false` rules it out. */
  current?: boolean;
  match?: Match;
  /** Path patterns of the pages that show this crumb. */
  only?: string | readonly string[];
  /** Path patterns of the pages that leave it out. */
  except?: string | readonly string[];
  if?: Lazy<boolean>;
  unless?: Lazy<boolean>;
  /** A message key. `label` is the fallback. */
  i18n?: string;
  /** Shown while the label is pending, and if it fails. */
  placeholder?: string;
  /** Attributes for the link. */
  attributes?: Attributes;
  /** Markup, or one sign such as an emoji. It stands before the label, and is not spoken. */
  icon?: Label | null;
  /** Only the icon shows. The label stays the link's name and tooltip, and shows in a menu. */
  iconOnly?: boolean;
  /** Text, not a link. */
  disabled?: boolean;
  /** The text after this crumb, in place of the trail's separator. */
  separator?: string;
  /** Crumbs for a drop-down beside this one. A function runs when that is first opened. */
  menu?: Lazy<readonly (CrumbInit | false | null | undefined)[]> | null;
  /** Sorts the crumbs of a stack, lowest first. Default: 0. */
  order?: number;
  /** Anything; handed back on the resolved crumb. */
  data?: unknown;
  /** Deletes the crumb from its stack on abort. */
  signal?: AbortSignal;
  /** For its functions and its message. A sitemap puts the route's parameters here. */
  params?: Params;
  /** The label only stands in for the real one, so structured data leaves the crumb out. */
  provisional?: boolean;
}

/** Crumbs in which `false`, `null` and `undefined` are skipped. */
export type CrumbList<Init = CrumbInit> = Iterable<Init | false | null | undefined>;

/**
 * A resolved crumb. The optional fields come from `resolveTrail`, where they apply: with them a
 * copy renders like the original.
 */
export interface Crumb extends Readonly<Pick<CrumbInit, (typeof LOOK_FIELDS)[number]>> {
  /** The full plain text, however it is shown. */
  readonly label: string;
  readonly href: string | undefined;
  readonly key: string | undefined;
  readonly current: boolean;
  /** Whether it links to another origin. */
  readonly external: boolean;
  readonly data: unknown;
  readonly attributes?: Attributes;
  /** The label as markup. */
  readonly content?: RichContent;
  /** It is current because the page lies below it, so it stays a link. */
  readonly ancestor?: boolean;
  /** The label is a placeholder. */
  readonly provisional?: boolean;
  /** What its init said about being current. */
  readonly rule?: Pick<CrumbInit, 'current' | 'match'>;
  /** The address of the page that it was resolved for. */
  readonly page?: string;
  /** The language that it was resolved for, unless that is `en`. */
  readonly locale?: string;
}

/** A crumb as its source gives it to `resolve`. */
export interface GivenCrumb {
  readonly init: CrumbInit;
  readonly source: 'markup' | 'sitemap' | 'guess' | 'stack';
  /** Its source is still loading the real label. */
  readonly pending?: boolean;
  /** It only holds the page's place, so that its parent does not pass for the page. */
  readonly skipped?: boolean;
  /** The path of a derived crumb, from `base`. It stays if `labels` takes the link away. */
  readonly path?: string;
  /** What its address suggests, for when its label fails. */
  readonly guessedLabel?: string;
  /** Nothing has named it, so its label is only that. */
  readonly isGuess?: boolean;
  /** There if it has been resolved before. */
  readonly values?: CrumbValues;
}

/** The part of a resolved crumb that its fields and functions give. The address has yet to be checked. */
export type CrumbValues = Partial<
  Pick<ResolvedCrumb, 'label' | 'content' | 'pending' | 'provisional' | 'scope'>
> & { readonly href?: unknown };

/** A crumb with everything answered: the public `crumb`, and what the outputs need beyond it. */
export interface ResolvedCrumb {
  readonly crumb: Crumb;
  readonly given: GivenCrumb;
  /** Before `capitalize`. Missing if it failed and has no placeholder. */
  readonly label: string | undefined;
  readonly content?: RichContent;
  /** The label is on its way. */
  readonly pending: boolean;
  /** The label is a placeholder, or the address is on its way. */
  readonly provisional: boolean;
  readonly url: URL | undefined;
  /** For its menu: the parameters that its functions get, and what it stands for in the trail. */
  readonly scope?: { readonly params: Params; readonly place: string };
  /** The label is a guess from the address. */
  readonly guessed?: boolean;
  /** Another crumb of its trail has failed, and is missing. */
  readonly besideGap?: boolean;
  /** The label is from `nameCrumb`. */
  readonly isNamed?: boolean;
  /** It is current because the page lies below it. */
  readonly ancestor?: boolean;
}

export const PENDING_LABEL = '…';

/** The fields that only change how a crumb shows. */
export const LOOK_FIELDS = ['icon', 'iconOnly', 'disabled', 'separator', 'menu'] as const;

/** The fields of a crumb that JSON can hold. */
export const CRUMB_FIELDS = [
  'href',
  'key',
  'only',
  'except',
  'i18n',
  'label',
  'current',
  'match',
  'attributes',
  'data',
  ...LOOK_FIELDS,
];

/** By path or pattern: text renames a crumb, an object sets its fields, and `null` skips it. */
export type Labels = Readonly<Record<string, CrumbInit['label'] | CrumbInit | null>>;

/** Where in the address a guessed crumb comes from. */
export interface GuessContext {
  /** Decoded. Empty for Home. */
  readonly segment: string;
  /** The path up to this segment, from `base`. */
  readonly path: string;
  /** Home is 0. */
  readonly index: number;
}

/** Gives another crumb to replace a guessed one, `null` to skip it, or nothing to keep it. */
export type Guess = (
  crumb: { readonly label: string; readonly href: string },
  context: GuessContext,
) => CrumbInit | null | undefined | void;
