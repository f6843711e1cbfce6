import { createHash } from 'node:crypto';
import { selectOne } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { collapseSpaces } from '../../core/text.js';
import { decodeText, type Encoding } from './encoding.js';
import { hydratorOf, isApiReference, noPageKind, type NoPage } from './page-kind.js';
import { clipped, parentOf, ParsedPage } from './parsed-page.js';
import { readMenus, type MenuPlace } from '../readers/menu.js';
import {
  findBreadcrumb,
  readOwnBreadcrumb,
  type OwnBreadcrumb,
} from '../readers/own-breadcrumb.js';
import { isDated, readSection, type Section } from '../readers/section.js';
import { leadsAway, type Step } from '../readers/step.js';
import { countListedLinks, readContentsLinks, readFrames } from '../readers/contents.js';
import { readHeadingLinks } from '../readers/heading-links.js';
import { findUnnamedTrail } from '../readers/unnamed-trail.js';
import { readUpLinks, readUpWords } from '../readers/up-links.js';
import type { Settings } from '../settings/settings.js';
import { readHeadings, type Heading } from './headings.js';
import { takeMarks, type Marks } from './marks.js';
import { completeBody, readPlaces, type Places } from './places.js';

/** The settings that bear on what is read from a page. */
export type ReadingSettings = Pick<Settings, 'placement' | 'menu' | 'labelFrom'>;

/** What it takes to edit a page's file. */
export interface PageFile {
  /** Of its bytes, to tell that they are still those which the offsets are for. */
  readonly checksum: string;
  readonly encoding: Encoding;
}

/** All that is kept of a page. It is small, so that a whole site of them fits in memory. */
export interface PageFacts extends PageFile, Marks, Places {
  readonly noPage: NoPage | undefined;
  /** It asks search engines to leave it out. */
  readonly isUnlisted: boolean;
  /** The framework that hydrates it. */
  readonly hydrator: string | undefined;
  readonly isApiReference: boolean;
  readonly lang: string | undefined;
  readonly ownLabel: string;
  /** The text that `labelFrom` selects. */
  readonly selectedLabel: string | undefined;
  readonly isFrameset: boolean;
  readonly title: string;
  readonly headings: readonly Heading[];
  readonly baseHref: string | undefined;
  readonly canonical: string | undefined;
  /** A few of its links, to tell how the site spells them. */
  readonly sampleLinks: readonly string[];
  readonly upLinks: readonly string[];
  readonly upWords: readonly string[];
  readonly headingLinks: readonly Step[];
  readonly contentsLinks: readonly string[];
  readonly frames: readonly string[];
  readonly listedLinks: number;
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

/** Only what earlier runs wrote. */
export function readMarks(bytes: Buffer): PageFile & Marks {
  const page = new ParsedPage(bytes);
  return { checksum: checksumOf(bytes), encoding: page.encoding, ...takeMarks(page) };
}

export function readPage(bytes: Buffer, path: string, settings: ReadingSettings): PageFacts {
  const page = new ParsedPage(bytes);
  // These two come first, since they edit the tree.
  const marks = takeMarks(page);
  completeBody(page);
  const title = collapseSpaces(
    decodeText(clipped(page.rawText(page.all('title')[0])), page.encoding),
  );
  const [html] = page.all('html');
  const breadcrumb = findBreadcrumb(page) ?? findUnnamedTrail(page, path);
  const selected =
    settings.labelFrom && selectOne<AnyNode, Element>(settings.labelFrom, page.document);
  const menus = readMenus(page, path, breadcrumb, settings.menu);
  const upLinks = readUpLinks(page);
  const isPlaced = menus.some(({ headers }) => headers.length) && !isDated(path);
  return {
    checksum: checksumOf(bytes),
    encoding: page.encoding,
    noPage: noPageKind(
      page,
      path,
      upLinks.length > 0 || menus.some(({ headers }) => headers.length),
    ),
    isUnlisted: /\b(noindex|none)\b/i.test(page.meta('robots')),
    hydrator: hydratorOf(page),
    isApiReference: isApiReference(page),
    lang: page.attribute(html, 'lang') ?? page.attribute(html, 'xml:lang'),
    ownLabel: page.meta('bc-label'),
    selectedLabel: selected ? page.text(selected) : undefined,
    isFrameset: page.all('frameset').length > 0,
    title,
    headings: readHeadings(page, title),
    baseHref: page.attribute(
      page.all('base').find(({ attribs }) => attribs.href),
      'href',
    ),
    canonical: page.canonical,
    sampleLinks: sampleLinks(page),
    upLinks,
    upWords: upLinks.length ? [] : readUpWords(page),
    headingLinks: readHeadingLinks(page, title),
    contentsLinks: readContentsLinks(page),
    frames: readFrames(page),
    listedLinks: countListedLinks(page),
    breadcrumb: readOwnBreadcrumb(page, breadcrumb),
    menus,
    section: isPlaced ? undefined : readSection(page),
    ...marks,
    ...readPlaces(page, settings.placement),
  };
}

export interface SitePage {
  readonly path: string;
  /** Missing for a page that could not be read. It is still there to link to. */
  readonly facts: PageFacts | undefined;
  readonly isExcluded: boolean;
}

export const localeOf = ({ facts }: SitePage): string => facts?.lang || 'en';
