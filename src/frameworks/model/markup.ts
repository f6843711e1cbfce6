import type { Page } from '../../core/address/page.js';
import {
  iconOf,
  mapMenu,
  menuOf,
  showsOnlyIcon,
  textAttributes,
  type Menu,
} from '../../core/crumb/look.js';
import {
  PENDING_LABEL,
  type Attributes,
  type Crumb,
  type ResolvedCrumb,
} from '../../core/crumb/types.js';
import type { ErrorHandler } from '../../core/errors/errors.js';
import { IN_BROWSER, isObject } from '../../core/guards.js';
import { builtInMessage } from '../../core/messages/messages.js';
import type { TrailOptions } from '../../core/options/table.js';
import { breadcrumbList, findRelative, scriptText } from '../../core/output/breadcrumb-list.js';
import {
  crumbAttributes,
  iconAttributes,
  landmarkAttributes,
  trailAttributes,
} from '../../core/output/element-markup.js';
import {
  appearanceOf,
  COMPONENT_ATTRIBUTE,
  MADE_LINK_ATTRIBUTE,
  QUERY_ATTRIBUTE,
  visibleCrumbs,
} from '../../core/output/present.js';
import { titleFor } from '../../core/output/title.js';
import { prefixOf, type Route } from './route.js';

/** As text, since frameworks write `true` and `false` differently on a custom element. */
export type TextAttributes = Readonly<Record<string, string>>;

export interface LinkMarkup {
  /** The address as the browser has it. */
  readonly href: string;
  /** The same for the router, without its base. Missing for a link to another site. */
  readonly to: string | undefined;
  readonly attributes: TextAttributes;
}

export interface CrumbMarkup {
  readonly crumb: Crumb;
  /** The label, if it is a node of the framework's. */
  readonly node?: unknown;
  /** It stands before the label, in a `<span>` with these attributes. It is a node of the framework's, or text. */
  readonly icon?: {
    readonly content: unknown;
    readonly attributes: TextAttributes;
    readonly isAlone: boolean;
  };
  /** For the property of the `<bc-crumb>`, with addresses as the browser has them. */
  readonly menu?: Menu;
  /** For the `<bc-crumb>`. */
  readonly attributes: TextAttributes;
  readonly link?: LinkMarkup;
}

/** All that a component renders. */
export interface TrailMarkup {
  /** For the `<bc-trail>`. */
  readonly attributes: TextAttributes;
  readonly crumbs: readonly CrumbMarkup[];
  /** The text of the JSON-LD's script. It needs the site's origin; without that, the element writes it. */
  readonly jsonLd?: string;
  /** What `pageTitle` asks for, if that is made of names. */
  readonly title?: string;
  /** The same from a guess, for a server's page that has no title. */
  readonly guessedTitle?: string;
  /** It writes to the document's head. */
  readonly usesHead: boolean;
}

/** A resolved trail, and all else that its markup depends on. */
export interface Rendering {
  readonly trail: readonly ResolvedCrumb[];
  readonly page: Page;
  readonly options: TrailOptions;
  /** Only the options that are given, since the element follows the site's defaults itself. */
  readonly given: TrailOptions;
  /** The link to the router's root. */
  readonly root: string;
  /** With one, no address has the router's base in it. */
  readonly route?: Route;
  /** The component may show something else for a label. */
  readonly hasCustomContent?: boolean;
  readonly keptQuery?: (href: string) => string | undefined;
  readonly report: ErrorHandler;
}

function asText(attributes: Attributes): TextAttributes {
  const text: Record<string, string> = {};
  for (const [name, value] of Object.entries(attributes))
    if (value != null && value !== false) text[name] = value === true ? '' : String(value);
  return text;
}

/** A router puts its base before a link, so a derived one must come without. */
function routerAddress(
  { given, crumb, url }: ResolvedCrumb,
  { page, route }: Rendering,
): string | undefined {
  const address = (given.source !== 'stack' && !route && url && page.routerPath(url)) || crumb.href;
  // Next adds its slash to any link. A file's name gets no ending.
  const ending = route?.ending === '/' || given.source === 'guess' ? route?.ending : undefined;
  return ending ? address?.replace(/^(\/(?:[^?#]*\/)?[^/.?#]+)(?=[?#]|$)/, `$1${ending}`) : address;
}

function fullAddress(resolved: ResolvedCrumb, rendering: Rendering): string | undefined {
  const { root, route } = rendering;
  const address = routerAddress(resolved, rendering);
  if (!address || !/^\/(?!\/)/.test(address) || (root === '/' && !route))
    return resolved.crumb.href;
  return address === '/' ? root : prefixOf(root) + address;
}

function linkMarkup(
  resolved: ResolvedCrumb,
  rendering: Rendering,
  ariaCurrent?: string,
): LinkMarkup {
  const { crumb, given, ancestor, pending } = resolved;
  const href = fullAddress(resolved, rendering) ?? '';
  const query = ((!crumb.current || ancestor) && rendering.keptQuery?.(href)) || '';
  const isBlank = pending && crumb.label === PENDING_LABEL;
  return {
    href: href + query,
    to: crumb.external ? undefined : `${routerAddress(resolved, rendering)}${query}`,
    attributes: asText({
      'aria-label': isBlank && builtInMessage('loading', rendering.page.locale, rendering.report),
      ...given.init.attributes,
      [MADE_LINK_ATTRIBUTE]: true,
      'aria-current': ariaCurrent,
      [QUERY_ATTRIBUTE]: query || undefined,
    }),
  };
}

function iconMarkup({ crumb, given: { init } }: ResolvedCrumb): CrumbMarkup['icon'] {
  const icon = iconOf(init);
  const content = isObject(icon) ? (icon as { node?: unknown }).node : icon;
  const isAlone = showsOnlyIcon(init);
  return content === undefined
    ? undefined
    : { content, isAlone, attributes: asText(iconAttributes(crumb.label, isAlone)) };
}

/** The element draws a menu, and knows neither the router's base nor the crumb's parameters. */
function menuMarkup(
  { given: { init }, scope }: ResolvedCrumb,
  { root, page }: Rendering,
): Menu | undefined {
  const given = menuOf(init);
  const menu: Menu | undefined =
    typeof given === 'function'
      ? (context) =>
          given({ ...context, url: page.route, params: { ...context.params, ...scope?.params } })
      : given;
  return (
    menu &&
    mapMenu(menu, (href) => (/^\/(?!\/)/.test(href) ? prefixOf(root) + href : href), {
      params: scope?.params,
    })
  );
}

const usesHead = ({ structuredData, pageTitle }: TrailOptions): boolean =>
  !!structuredData || pageTitle !== undefined;

function crumbMarkup(resolved: ResolvedCrumb, rendering: Rendering): CrumbMarkup {
  const { trail, options, hasCustomContent } = rendering;
  const { crumb, content } = resolved;
  const { linked, ariaCurrent } = appearanceOf(resolved, options);
  return {
    crumb,
    node: content && 'node' in content ? content.node : undefined,
    icon: iconMarkup(resolved),
    menu: menuMarkup(resolved, rendering),
    attributes: asText({
      ...crumbAttributes(resolved, linked, resolved === trail.at(-1), usesHead(options)),
      ...(!linked && textAttributes(resolved.given.init)),
      // Frameworks take it for their own, so the model sets it on the element.
      key: undefined,
      href: linked ? undefined : fullAddress(resolved, rendering),
      label: (hasCustomContent && crumb.label) || undefined,
      'aria-current': linked ? undefined : ariaCurrent,
    }),
    link: linked ? linkMarkup(resolved, rendering, ariaCurrent) : undefined,
  };
}

function jsonLdOf(rendering: Rendering): string | undefined {
  const { page, options } = rendering;
  if (!options.structuredData || !/^https?:/.test(String(options.url))) return undefined;
  const trail = rendering.trail.map((resolved) => ({
    ...resolved,
    url: resolved.url && page.parseLink(fullAddress(resolved, rendering) ?? '')?.url,
  }));
  // The text of a framework's node is known only once it is rendered.
  const list =
    !findRelative(trail) && trail.every(({ crumb }) => crumb.label) && breadcrumbList(trail);
  return list ? scriptText(list) : undefined;
}

function elementAttributes({
  trail,
  page,
  options,
  given,
  root,
  route,
  report,
}: Rendering): TextAttributes {
  const passedOn = Object.entries<Attributes[string]>({
    ...trailAttributes(trail, given),
    'max-length': given.maxLength,
  });
  const isHash = root.includes('#');
  return asText({
    ...landmarkAttributes(
      visibleCrumbs(trail, options).length > 0,
      options.label,
      page.locale,
      report,
    ),
    // An explicit `false` must beat a site-wide default.
    ...Object.fromEntries(
      passedOn.map(([name, value]) => [name, value === false ? 'false' : value]),
    ),
    ...(route && root !== '/' && (isHash ? { routing: 'hash' } : { base: root })),
    [COMPONENT_ATTRIBUTE]: true,
  });
}

export function toMarkup(rendering: Rendering): TrailMarkup {
  const { trail, options } = rendering;
  const title = titleFor(options.pageTitle, trail);
  return {
    attributes: elementAttributes(rendering),
    crumbs: trail.map((resolved) => crumbMarkup(resolved, rendering)),
    jsonLd: jsonLdOf(rendering),
    title: title?.from === 'name' ? title.text : undefined,
    guessedTitle: title?.from === 'guess' && !IN_BROWSER ? title.text : undefined,
    usesHead: usesHead(options),
  };
}

/** For a framework whose templates cannot hold a script. */
export const jsonLdTag = ({ jsonLd }: TrailMarkup): string =>
  jsonLd ? `<script type="application/ld+json">${jsonLd}</script>` : '';
