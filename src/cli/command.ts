import { parseArgs } from 'node:util';
import { compile } from 'css-select';
import { parseUrl } from '../core/address.js';
import { configure } from '../core/configure.js';
import { mistake, quote, reasonOf, wrongValue } from '../core/errors.js';
import { locales } from '../locales.js';
import { build, type BuildOptions } from './build.js';
import { MAX_PAGE_MEGABYTES } from './folder.js';
import { Report } from './report.js';

const HELP = `Usage: bc-trail build <dir> [options]

Fills each <bc-trail auto> in a built site with real links, from the pages' own titles.

Options:
  --insert <selector>  Give pages without a trail one, at the start of the first match,
                       and copy and link the script and base.css
  --site <url>         The site's public address; adds JSON-LD
  --sitemap <file>     Write a JSON sitemap, and leave the pages alone
  --check              Write nothing; exit with 1 if anything would change
  -h, --help           Show this

A page over ${MAX_PAGE_MEGABYTES} MB, or one that cannot be read, is named and skipped, and the exit code is 1.`;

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
  throw wrongValue(WHERE, '--insert', selector, 'a CSS selector, such as main');
}

/** Gives nothing if the arguments ask for help. */
function parseOptions(args: string[]): BuildOptions | undefined {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      insert: { type: 'string' },
      site: { type: 'string' },
      sitemap: { type: 'string' },
      check: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { insert, site, sitemap, check = false, help } = values;
  const [command, folder, extra] = positionals;
  if (help) return undefined;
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
  return { folder, insert, sitemap, check, site: site === undefined ? undefined : parseSite(site) };
}

/** Runs the command line, and gives the exit code. */
export function run(args: string[]): number {
  let options: BuildOptions | undefined;
  try {
    options = parseOptions(args);
  } catch (error) {
    console.error(`bc-trail: ${reasonOf(error)}\nSee bc-trail --help.`);
    return USAGE_ERROR;
  }
  if (!options) {
    console.log(HELP);
    return 0;
  }

  configure({ messages: locales });
  const report = new Report(options.check);
  try {
    build(options, report);
  } catch (error) {
    report.fail(options.folder, error);
  }
  return report.exitCode;
}
