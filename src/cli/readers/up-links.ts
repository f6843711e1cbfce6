import { hasWord, type ParsedPage } from '../page/parsed-page.js';

/** The links to a parent, as Sphinx, DocBook and Texinfo write them. */
export const readUpLinks = (page: ParsedPage): string[] =>
  ['link', 'a', 'area']
    .flatMap((tag) =>
      page
        .all(tag)
        .filter(({ attribs: { rel, accesskey } }) => hasWord(rel, 'up') || hasWord(accesskey, 'u')),
    )
    .flatMap((link) => page.attribute(link, 'href') ?? []);
