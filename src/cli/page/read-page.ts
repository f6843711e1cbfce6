import { createHash } from 'node:crypto';
import { collapseSpaces } from '../../core/text.js';
import { decodeText, type Encoding } from './encoding.js';
import { hydratorOf, isApiReference, noPageKind, type NoPage } from './page-kind.js';
import { parentOf, ParsedPage } from './parsed-page.js';
import { readMenus, type MenuPlace } from '../readers/menu.js';
import {
  findBreadcrumb,
  readOwnBreadcrumb,
  type OwnBreadcrumb,
} from '../readers/own-breadcrumb.js';
import { isDated, readSection, type Section } from '../readers/section.js';
import { leadsAway } from '../readers/step.js';
import { readUpLinks } from '../readers/up-links.js';
import { readHeadings, readPlaces, type Heading, type Places } from './trail-places.js';

/** All that is kept of a page. It is small, so that a whole site of them fits in memory. */
export interface PageFacts extends Places {
  /** Of its bytes, to tell that they are still those which the offsets are for. */
  readonly checksum: string;
  readonly encoding: Encoding;
  readonly noPage: NoPage | undefined;
  /** The framework that hydrates it. */
  readonly hydrator: string | undefined;
  readonly isApiReference: boolean;
  readonly lang: string | undefined;
  readonly ownLabel: string;
  readonly title: string;
  readonly headings: readonly Heading[];
  readonly baseHref: string | undefined;
  readonly canonical: string | undefined;
  /** A few of its links, to tell how the site spells them. */
  readonly sampleLinks: readonly string[];
  readonly upLinks: readonly string[];
  readonly breadcrumb: OwnBreadcrumb | undefined;
  readonly menus: readonly MenuPlace[];
  readonly section: Section | undefined;
}

const SAMPLE_SIZE = 4;

export const checksumOf = (bytes: Buffer): string =>
  createHash('sha1').update(bytes).digest('base64');

function sampleLinks(page: ParsedPage): string[] {
  const sample: string[] = [];
  for (const link of page.all('a')) {
    const { href } = link.attribs;
    if (
      !href ||
      !leadsAway(href) ||
      /^([a-z]+:|\/\/)/i.test(href) ||
      parentOf(link)?.name === 'bc-crumb'
    )
      continue;
    if (sample.push(page.attribute(link, 'href') ?? '') === SAMPLE_SIZE) break;
  }
  return sample;
}

/** `selector` is that of `--insert`. */
export function readPage(bytes: Buffer, path: string, selector: string | undefined): PageFacts {
  const page = new ParsedPage(bytes);
  const [html] = page.all('html');
  const breadcrumb = findBreadcrumb(page);
  const menus = readMenus(page, path, breadcrumb);
  const isPlaced = menus.some(({ headers }) => headers.length) && !isDated(path);
  return {
    checksum: checksumOf(bytes),
    encoding: page.encoding,
    noPage: noPageKind(page, path),
    hydrator: hydratorOf(page),
    isApiReference: isApiReference(page),
    lang: page.attribute(html, 'lang') ?? page.attribute(html, 'xml:lang'),
    ownLabel: page.meta('bc-label'),
    title: collapseSpaces(decodeText(page.rawText(page.all('title')[0]), page.encoding)),
    headings: readHeadings(page),
    baseHref: page.attribute(
      page.all('base').find(({ attribs }) => attribs.href),
      'href',
    ),
    canonical: page.canonical,
    sampleLinks: sampleLinks(page),
    upLinks: readUpLinks(page),
    breadcrumb: readOwnBreadcrumb(page, breadcrumb),
    menus,
    section: isPlaced ? undefined : readSection(page),
    // Last, since it edits the tree.
    ...readPlaces(page, selector),
  };
}

export interface SitePage {
  readonly path: string;
  /** Missing for a page that could not be read. It is still there to link to. */
  readonly facts: PageFacts | undefined;
}

export const localeOf = ({ facts }: SitePage): string => facts?.lang || 'en';
