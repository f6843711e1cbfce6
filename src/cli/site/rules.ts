import { closest } from 'fastest-levenshtein';
import { quote } from '../../core/errors/errors.js';
import type { Folder } from '../folder.js';
import type { SitePage } from '../page/read-page.js';
import type { Report } from '../report.js';
import { ConfigError } from '../settings/config-file.js';
import type { Settings } from '../settings/settings.js';
import { keyOfFile } from './addresses.js';
import { Globs } from './globs.js';
import type { SiteLinks } from './site-links.js';

/** What the configuration file says of a site, taken to its pages. Throws if it names one that is missing. */
export class Rules {
  /** The file's name. */
  readonly config: string;
  readonly home: SitePage | undefined;
  readonly contents: readonly SitePage[];
  readonly #files: ReadonlyMap<string, SitePage>;
  readonly #links: SiteLinks;
  readonly #parents: Map<string, SitePage>;
  readonly #parentGlobs: Globs;
  readonly #labels: Readonly<Record<string, string>>;
  readonly #labelGlobs: Globs;

  constructor(
    folder: Folder,
    settings: Settings,
    files: readonly SitePage[],
    links: SiteLinks,
    report: Report,
  ) {
    const { config, home, menu, contents = [], parents = {}, labels = {}, exclude } = settings;
    this.config = config;
    this.#files = new Map(files.map((file) => [file.path, file]));
    this.#links = links;
    this.home = home === undefined ? undefined : this.#shownPage(home, 'home');
    this.contents = contents.map((path) => this.#page(path, 'contents'));
    this.#parents = new Map(
      Object.entries(parents).map(([glob, path]) => [glob, this.#shownPage(path, 'the parent')]),
    );
    this.#parentGlobs = new Globs(folder, Object.keys(parents));
    // One label is for one page, so a folder stands for its own page here.
    const pathOf = (key: string): string =>
      (folder.hasFolder(key) &&
        ((key ? undefined : this.home) ?? links.pageWithKey(keyOfFile(key)))?.path) ||
      key;
    this.#labels = Object.fromEntries(
      Object.entries(labels).map(([key, label]) => [pathOf(key), label]),
    );
    this.#labelGlobs = new Globs(folder, Object.keys(this.#labels));

    const paths = files.map(({ path }) => path);
    const globs = {
      parents: this.#parentGlobs,
      labels: this.#labelGlobs,
      exclude: new Globs(folder, exclude),
    };
    for (const [key, ofKey] of Object.entries(globs))
      for (const glob of ofKey.unused(paths))
        report.warn(`${key} ${glob}`, config, `In ${key}, ${quote(glob)} matches no page.`);
    if (settings.labelFrom && !files.some(({ facts }) => facts?.selectedLabel))
      report.warn('labelFrom', config, `No page has text in ${quote(settings.labelFrom)}.`);
    if (menu && !files.some(({ facts }) => facts?.menus[0]?.isNamed))
      report.warn(
        'menu',
        config,
        `No page has a menu ${quote(menu)} with a link to that page itself.`,
      );
  }

  /** A glob may well match the parent that it names, which is then passed over. */
  parentOf(page: SitePage): SitePage | undefined {
    for (const glob of this.#parentGlobs.matching(page.path)) {
      const parent = this.#parents.get(glob);
      if (parent !== page || glob === page.path) return parent;
    }
    return undefined;
  }

  labelOf({ path }: SitePage): string | undefined {
    const [glob] = this.#labelGlobs.matching(path);
    return glob === undefined ? undefined : this.#labels[glob];
  }

  #page(path: string, key: string): SitePage {
    const page = this.#files.get(path) ?? this.#links.pageWithKey(keyOfFile(path));
    if (page) return page;
    const nearest = closest(path, [...this.#files.keys()]);
    throw new ConfigError(
      `Nothing was changed: ${this.config} has ${key} ${quote(path)}, which is no page of the site. The nearest is ${quote(nearest)}.`,
    );
  }

  #shownPage(path: string, key: string): SitePage {
    const page = this.#page(path, key);
    if (!page.isExcluded) return page;
    throw new ConfigError(
      `Nothing was changed: ${this.config} has ${key} ${quote(path)}, and also excludes it.`,
    );
  }
}
