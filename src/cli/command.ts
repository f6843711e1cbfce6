import { createRequire } from 'node:module';
import { reasonOf } from '../core/errors/errors.js';
import { configure } from '../core/options/configure.js';
import { locales } from '../core/messages/locales.js';
import { build } from './build.js';
import { MAX_PAGE_MEGABYTES } from './folder.js';
import { MAX_NESTING, MAX_NODES } from './page/parse.js';
import { remove } from './remove.js';
import { printable, Report } from './report.js';
import { parseArguments, type Request } from './settings/arguments.js';
import { ConfigError, DEFAULT_CONFIG } from './settings/config-file.js';
import { MAX_DEPTH } from './site/site-tree.js';
import { tree } from './tree.js';

const HELP = `Usage: bc-trail <command> <dir> [options]

Gives a built site its breadcrumbs, as the site's own navigation has them.

Commands:
  tree <dir>            Show the hierarchy that build would write, and write nothing
  build <dir>           Fill each <bc-trail auto>, or with --insert add one
  remove <dir>          Take out all that build wrote

Options:
  --insert auto         Put a trail at the top of each page's content, and link base.css and the script
  --insert <selector>   The same, at the start of the first match
  --before <selector>   The same, before the first match
  --replace <selector>  As --before, and hide the match: the theme's own trail
  --script <which>      What those link: lite (default with auto), full (with a selector) or none
  --links <kind>        Spell links as relative or root, and not as the site does
  --site <url>          The site's public address; adds JSON-LD
  --sitemap <file>      Write a JSON sitemap, and leave the pages alone
  --check               Write nothing; exit with 1 if anything would change
  --strict              Exit with 1 on any warning
  --config <file>       Read options, and what the site does not state, from this file
                        Default: ${DEFAULT_CONFIG}
  -v, --version         Show the version
  -h, --help            Show this

A page is named and skipped, and the exit code is 1, if it cannot be read or has more than
${MAX_PAGE_MEGABYTES} MB, ${MAX_NODES.toLocaleString('en')} nodes, ${MAX_NESTING.toLocaleString('en')} levels of elements or ${MAX_DEPTH} crumbs.`;

const USAGE_ERROR = 2;

const readVersion = (): string =>
  (createRequire(import.meta.url)('../../package.json') as { version: string }).version;

function refuse(error: unknown): number {
  console.error(`bc-trail: ${printable(reasonOf(error))}\nSee bc-trail --help.`);
  return USAGE_ERROR;
}

/** Runs the command line, and gives the exit code. */
export async function run(args: string[]): Promise<number> {
  let request: Request;
  try {
    request = parseArguments(args);
  } catch (error) {
    return refuse(error);
  }
  if (request.command === 'help' || request.command === 'version') {
    console.log(request.command === 'help' ? HELP : readVersion());
    return 0;
  }

  configure({ messages: locales });
  const { command, settings } = request;
  const report = new Report(settings);
  try {
    await { build, tree, remove }[command](settings, report);
  } catch (error) {
    if (error instanceof ConfigError) return refuse(error);
    report.fail(settings.folder, error);
  }
  report.flush();
  return report.exitCode;
}
