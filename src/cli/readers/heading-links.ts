import { isTag, type AnyNode, type Element } from 'domhandler';
import { findIn, type ParsedPage } from '../page/parsed-page.js';
import { isLink, toStep, type Step } from './step.js';

const SEPARATORS = /^[\s:/>›»→|·.–—-]+|[\s:/>›»→|·–—-]+$/g;

/** `<h1><a>Lib</a> › <a>Saw</a> › sharpen</h1>`. A link within a sentence is no such heading. */
function fromLinksIn(page: ParsedPage, { children }: Element): Step[] {
  const links = children.filter(isTag).filter(isLink);
  if (!links.length) return [];
  const last = children.findLastIndex(isLink);
  const textOf = (nodes: AnyNode[]): string =>
    nodes
      .map((node) => page.text(node))
      .join(' ')
      .trim();
  const between = textOf(children.slice(0, last).filter((node) => !isLink(node)));
  const rest = textOf(children.slice(last + 1));
  const label = rest.replace(SEPARATORS, '');
  const isPath = links.length > 1 || /^(::|[/>›»→])/.test(rest);
  if (!isPath || between.replace(SEPARATORS, '')) return [];
  return [...links.map((link) => toStep(page, link)), ...(label ? [{ label }] : [])];
}

/** `<a><h2>The C interface</h2></a><h2>This page's title</h2>` */
function fromHeadingBefore(page: ParsedPage, heading: Element, title: string): Step[] {
  if (page.text(heading) !== title) return [];
  let before = heading.prev;
  while (before && !page.text(before)) before = before.prev;
  if (!before || !findIn(before, ({ name }) => name === heading.name)) return [];
  const link = findIn(before, isLink);
  if (!link || page.text(link) !== page.text(before)) return [];
  return [toStep(page, link), { label: title }];
}

/** The ancestors that a page's heading names by links, and then what it calls the page. */
export function readHeadingLinks(page: ParsedPage, title: string): Step[] {
  const headings = [...page.all('h1').slice(0, 2), ...page.all('h2').slice(0, 2)];
  const ways = [
    ...page
      .all('h1')
      .slice(0, 2)
      .map((heading) => fromLinksIn(page, heading)),
    ...headings.map((heading) => fromHeadingBefore(page, heading, title)),
  ];
  return ways.find((steps) => steps.length) ?? [];
}
