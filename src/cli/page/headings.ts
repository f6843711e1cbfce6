import type { Element } from 'domhandler';
import { closest, isMain, isNavigation, type ParsedPage } from './parsed-page.js';
import { isHidden, isInPopUp } from './regions.js';
import { topOfContent } from './top-of-content.js';

/** A heading that may be the page's own. */
export interface Heading {
  readonly tag: string;
  readonly text: string;
  /** It stands in a menu, a sidebar or a footer. */
  readonly isAside: boolean;
  /** Where a trail goes, if this is the page's heading. Missing if no place near it is safe. */
  readonly place: number | undefined;
}

/** A page's own heading is among the first of its rank. */
const MAX_CANDIDATES = 20;

function isAside(heading: Element): boolean {
  const region = closest(
    heading,
    (one) => isMain(one) || isNavigation(one) || one.name === 'footer',
  );
  return !!region && !isMain(region);
}

const isSeen = (heading: Element): boolean => !isHidden(heading) && !isInPopUp(heading);

/** Some generators write the page's title in a `<div>`, and number its sections from `<h1>`. */
const titleBoxes = (page: ParsedPage, title: string): Element[] =>
  page
    .all('div')
    .slice(0, MAX_CANDIDATES * 3)
    .filter(({ attribs }) => /title/i.test(attribs.class ?? ''))
    .filter((box) => isSeen(box) && !isAside(box) && page.text(box) === title)
    .slice(-1);

/** The likeliest first. One of them may be the site's name. */
export function readHeadings(page: ParsedPage, title: string): Heading[] {
  const seen = (tag: string): Element[] => page.all(tag).slice(0, MAX_CANDIDATES).filter(isSeen);
  const firstInText = (tag: string): Element[] =>
    seen(tag)
      .filter((one) => !isAside(one))
      .slice(0, 1);
  const tops = seen('h1');
  const hasTitle = tops.some((one) => title.includes(page.text(one)));
  const headings = [
    ...(hasTitle || page.all('main').length ? [] : titleBoxes(page, title)),
    ...tops.filter((one) => closest(one, isMain) && !isAside(one)).slice(0, 1),
    ...tops.slice(0, 2),
    ...['h2', 'h3', 'h4', 'h5', 'h6'].flatMap(firstInText),
  ];
  return [...new Set(headings)].map((heading) => {
    const text = page.text(heading);
    const isTitle = heading.name === 'h1' || title.includes(text);
    return {
      tag: heading.name,
      text,
      isAside: isAside(heading),
      place: topOfContent(page, heading, isTitle),
    };
  });
}
