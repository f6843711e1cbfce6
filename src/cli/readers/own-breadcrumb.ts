import { isTag, type Element } from 'domhandler';
import { readOwnTrail } from '../../core/crumb/own-trail.js';
import { isObject } from '../../core/guards.js';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import { findLists, readEntries } from '../../core/output/read-json-ld.js';
import { collapseSpaces, keywordOf } from '../../core/text.js';
import { locales } from '../../core/messages/locales.js';
import { decodeBytes } from '../page/encoding.js';
import {
  closest,
  descendantsOf,
  findIn,
  hasWord,
  parentOf,
  type ParsedPage,
} from '../page/parsed-page.js';
import { isHidden } from '../page/regions.js';
import { isLink, isList, leadsAway, type Step } from './step.js';

/** A page's own breadcrumb. */
export interface OwnBreadcrumb {
  /** Root first. The last may be the page itself. */
  readonly steps: readonly Step[];
  /** Of its element, if visitors see it. */
  readonly selector: string | undefined;
  /** Search engines read it. */
  readonly isList: boolean;
}

const TRANSLATED_NAMES = new Set(
  Object.values(locales).map(({ bc }) => (isObject(bc) ? bc.label : bc)),
);

/** What stands in a `<bc-trail>` or in a sample of code is not the page's own. */
const isOwn = (element: Element): boolean =>
  !closest(element, ({ name }) => name === 'bc-trail' || name === 'pre' || name === 'code');

const isAnnotatedList = ({ attribs }: Element): boolean =>
  /BreadcrumbList/.test(attribs.itemtype ?? attribs.typeof ?? '');

function fromJsonLd(page: ParsedPage): Step[] | undefined {
  const [list] = page
    .all('script')
    .filter(
      ({ attribs }) =>
        keywordOf(attribs.type) === 'application/ld+json' && !(BUILT_ATTRIBUTE in attribs),
    )
    .flatMap((script) => findLists(decodeBytes(page.rawText(script), page.encoding)).lists);
  return (
    list &&
    readEntries(list).flatMap(({ name, address }) => (name ? { label: name, href: address } : []))
  );
}

/** Microdata and RDFa differ only in their attributes' names. */
function fromAnnotations(page: ParsedPage, list: Element): Step[] {
  const having =
    (property: string) =>
    ({ attribs }: Element): boolean =>
      hasWord(attribs.itemprop ?? attribs.property, property);
  return [...descendantsOf(list)].filter(having('itemlistelement')).map((entry) => {
    const [name, item] = [findIn(entry, having('name')), findIn(entry, having('item'))];
    return {
      label: collapseSpaces(page.attribute(name, 'content')) || page.text(name ?? entry),
      href: ['href', 'itemid', 'content']
        .map((attribute) => page.attribute(item, attribute))
        .find(leadsAway),
    };
  });
}

/** Enough for any trail, and few enough to be walked by recursion. */
const MAX_NODES = 1000;

/** By the rule that the element has for a trail that it wraps. */
function fromMarkup(page: ParsedPage, box: Element): Step[] {
  const markup = page.markupOf(box, MAX_NODES);
  // One that is hidden still tells the page's place.
  const { crumbs = [] } = readOwnTrail(isList(box) ? markup : markup.childNodes[0]!) ?? {};
  return crumbs.map(({ label, link }) => {
    const href = link?.getAttribute?.('href') ?? undefined;
    return { label, href: leadsAway(href) ? href : undefined };
  });
}

function isBreadcrumb(page: ParsedPage, element: Element): boolean {
  const { name, attribs } = element;
  if (!/^(nav|ol|ul|div|p)$/.test(name)) return false;
  // A whole word or its end: "has-breadcrumbs" and "breadcrumb-item" are other things.
  const named = /(^|\s)(?!(has|no|with)-)\S*bread-?crumbs?(\s|$)/i;
  const label = name === 'nav' ? page.attribute(element, 'aria-label') : undefined;
  return (
    [attribs.class, attribs['aria-label']].some((text) => text && named.test(text)) ||
    (/^bread-?crumbs?$/i.test(attribs.id ?? '') &&
      !element.children.some((child) => isTag(child) && /^h\d$/.test(child.name))) ||
    (!!label && TRANSLATED_NAMES.has(label))
  );
}

const isNamed = (page: ParsedPage, element: Element): boolean =>
  isAnnotatedList(element) || isBreadcrumb(page, element);

/** The element that says it is the page's own breadcrumb. */
export function findBreadcrumb(page: ParsedPage): Element | undefined {
  // Most pages have none, and a search of the source costs less than one of the elements.
  const candidates = /bread-?crumb/i.test(page.source) ? page.elements : page.all('nav');
  return candidates.find((element) => isNamed(page, element) && isOwn(element));
}

/** By its id or class, or else by its place in the nearest element that has one. */
function selectorOf(page: ParsedPage, box: Element): string {
  const { name, attribs } = box;
  const named = (list = ''): string | undefined => {
    const words = list.split(/\s+/).filter((word) => /^[a-z][\w-]*$/i.test(word));
    return (
      words.find((word) => /bread-?crumb/i.test(word)) ??
      (isNamed(page, box) ? undefined : words[0])
    );
  };
  const [id, className] = [named(attribs.id), named(attribs.class)];
  if (id) return `#${id}`;
  if (className) return `${name}.${className}`;
  const attribute = isAnnotatedList(box) && ['itemtype', 'typeof'].find((one) => one in attribs);
  if (attribute) return `${name}[${attribute}$=BreadcrumbList]`;
  if (isNamed(page, box)) return `${name}[aria-label='${page.attribute(box, 'aria-label') ?? ''}']`;
  const parent = parentOf(box);
  if (!parent || name === 'body') return name;
  const place = parent.children.filter((one) => isTag(one) && one.name === name).indexOf(box) + 1;
  return `${selectorOf(page, parent)} > ${name}:nth-of-type(${place})`;
}

export function readOwnBreadcrumb(
  page: ParsedPage,
  box: Element | undefined,
): OwnBreadcrumb | undefined {
  const json = fromJsonLd(page);
  const annotated = box && findIn(box, isAnnotatedList);
  const described = annotated ? fromAnnotations(page, annotated) : [];
  // A list that is not called a breadcrumb holds other links too, as Sphinx's does.
  const inMarkup = box && (isNamed(page, box) || !isList(box)) ? fromMarkup(page, box) : [];
  // Annotations leave out the steps that search engines take no interest in, such as a group.
  const shown = inMarkup.length > described.length ? inMarkup : described;
  const isShown = !!box && (shown.length > 0 || !!findIn(box, isLink));
  // The list for search engines may stand apart from the one that shows.
  const hasList =
    !!json ||
    (page.source.includes('BreadcrumbList') &&
      page.elements.some((one) => isAnnotatedList(one) && isOwn(one)));
  if (!hasList && !isShown) return undefined;
  // What shows comes first, since JSON-LD leaves out groups without a page.
  return {
    steps: shown.length > 1 || !json?.length ? shown : json,
    selector: isShown && !isHidden(box) ? selectorOf(page, box) : undefined,
    isList: hasList,
  };
}
