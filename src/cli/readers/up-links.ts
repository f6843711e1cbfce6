import { isTag, type AnyNode, type Element } from 'domhandler';
import { findIn, hasWord, type ParsedPage } from '../page/parsed-page.js';
import { leadsAway } from './step.js';

/** The links to a parent, as Sphinx, DocBook and Texinfo write them. */
export const readUpLinks = (page: ParsedPage): string[] =>
  ['link', 'a', 'area']
    .flatMap((tag) =>
      page
        .all(tag)
        .filter(({ attribs: { rel, accesskey } }) => hasWord(rel, 'up') || hasWord(accesskey, 'u')),
    )
    .flatMap((link) => page.attribute(link, 'href') ?? []);

/** Most pages fail this search of the source, which costs less than a look at each link. */
const MAY_SAY_UP = /(?:[>[;,|"'=]|\n)\s*up\s*(?:[:<\]"'>&]|one level)/i;
const UP = /^\W*up( one level)?\W*$/i;
const NEXT_OR_PREVIOUS = /^\W*(next|prev(ious)?)\b/i;

function textBefore(page: ParsedPage, link: Element): string {
  let node: AnyNode | null = link.prev;
  while (node && !page.text(node) && !(isTag(node) && node.name === 'br')) node = node.prev;
  return node ? page.text(node) : '';
}

/** The links that say "Up" to a reader: in their text, in the words before them, or in their picture. */
export function readUpWords(page: ParsedPage): string[] {
  if (!MAY_SAY_UP.test(page.source)) return [];
  const links = page.all('a').filter(({ attribs }) => leadsAway(attribs.href));
  // By itself, the word may be the name of a page or of a command.
  const isBesidePager = ({ parent }: Element): boolean =>
    !!parent?.parent &&
    !!findIn(parent.parent, (one) => one.name === 'a' && NEXT_OR_PREVIOUS.test(page.text(one)));
  const saysUp = (link: Element): boolean =>
    !!findIn(link, ({ name, attribs }) => name === 'img' && UP.test(attribs.alt ?? '')) ||
    /(^|[,;|[]\s*)up ?:$/i.test(textBefore(page, link)) ||
    (UP.test(page.text(link)) && isBesidePager(link));
  const link = links.find(saysUp);
  return link ? [page.attribute(link, 'href') ?? ''] : [];
}
