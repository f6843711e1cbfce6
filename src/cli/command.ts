import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { compile } from 'css-select';
import { parseUrl } from '../core/address/address.js';
import { configure } from '../core/options/configure.js';
import { mistake, quote, reasonOf, wrongValue } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import { parseKeyword } from '../core/options/parsers.js';
import { locales } from '../entries/locales.js';
import { SCRIPT_NAMES } from './assets.js';
import { build, type BuildOptions } from './build.js';
import { MAX_PAGE_MEGABYTES } from './folder.js';
import { MAX_NESTING, MAX_NODES } from './page/parsed-page.js';
import { Report } from './report.js';
import { MAX_DEPTH } from './site/site-tree.js';

const HELP = `Usage: bc-trail build <dir> [options]

Gives a built site its breadcrumbs, as the site's own navigation has them. It fills each
<bc-trail auto>, or with --insert adds one.

Options:
  --insert auto        Put a trail before each page's heading, and link base.css and the script
  --insert <selector>  The same, at the start of the first match
  --script <which>     What --insert links: lite (default with auto), full (with a selector) or none
  --links <kind>       Spell links as relative or root, and not as the site does
  --site <url>         The site's public address; adds JSON-LD
  --sitemap <file>     Write a JSON sitemap, and leave the pages alone
  --check              Write nothing; exit with 1 if anything would change
  -v, --version        Show the version
  -h, --help           Show this

A page is named and skipped, and the exit code is 1, if it cannot be read or has more than
${MAX_PAGE_MEGABYTES} MB, ${MAX_NODES.toLocaleString('en')} nodes, ${MAX_NESTING.toLocaleString('en')} levels of elements or ${MAX_DEPTH} crumbs.`;

const readVersion = (): string =>
  (createRequire(import.meta.url)('../../package.json') as { version: string }).version;

const WHERE = 'The command';
const USAGE_ERROR = 2;

function parseSite(text: string): URL {
  const site = parseUrl(text);
  if (!site || !/^https?:$/.test(site.protocol))
    throw wrongValue(
      WHERE,
      '--site',
      text,
      'an absolute address, such as https://example.com/docs/',
    );
  return new URL(site.pathname.replace(/\/?$/, '/'), site.origin);
}

function checkSelector(selector: string): void {
  try {
    if (selector.trim() && compile(selector)) return;
  } catch {
    // The sentence below says more than the parser's.
  }
  throw wrongValue(WHERE, '--insert', selector, 'a CSS selector, such as main, or auto');
}

/** Gives the text to show if the arguments ask for help or the version. */
function parseOptions(args: string[]): BuildOptions | string {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      insert: { type: 'string' },
      script: { type: 'string' },
      links: { type: 'string' },
      version: { type: 'boolean', short: 'v' },
      site: { type: 'string' },
      sitemap: { type: 'string' },
      check: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { insert, site, sitemap, check = false, help } = values;
  const [command, folder, extra] = positionals;
  if (help) return HELP;
  if (values.version) return readVersion();
  if (command === undefined) throw mistake('No command was given. Write: bc-trail build <dir>');
  if (command !== 'build')
    throw mistake(`There is no command ${quote(command)}. Write: bc-trail build <dir>`);
  if (!folder)
    throw mistake('No folder was given. Name the built site, as in: bc-trail build dist');
  if (extra) throw wrongValue(WHERE, 'a second folder,', extra, 'one folder');
  if (sitemap === '') throw wrongValue(WHERE, '--sitemap', sitemap, 'the name of a file');
  if (insert !== undefined && sitemap)
    throw mistake(
      '--sitemap leaves the pages alone, so --insert would do nothing. Run them one after the other.',
    );
  if (insert !== undefined) checkSelector(insert);
  if (values.script !== undefined && !insert)
    throw mistake(
      '--script chooses what --insert links, so it would do nothing. Add --insert auto.',
    );
  const script = parseKeyword(
    SCRIPT_NAMES,
    values.script ?? (insert === 'auto' ? 'lite' : 'full'),
    WHERE,
    '--script',
  );
  const links =
    values.links === undefined
      ? undefined
      : parseKeyword(['relative', 'root'], values.links, WHERE, '--links');
  return {
    folder,
    insert,
    script,
    links,
    sitemap,
    check,
    site: site === undefined ? undefined : parseSite(site),
  };
}

/** Runs the command line, and gives the exit code. */
export async function run(args: string[]): Promise<number> {
  let options: BuildOptions | string;
  try {
    options = parseOptions(args);
  } catch (error) {
    console.error(`bc-trail: ${reasonOf(error)}\nSee bc-trail --help.`);
    return USAGE_ERROR;
  }
  if (isString(options)) {
    console.log(options);
    return 0;
  }

  configure({ messages: locales });
  const report = new Report(options.check);
  try {
    await build(options, report);
  } catch (error) {
    report.fail(options.folder, error);
  }
  report.flush();
  return report.exitCode;
}
