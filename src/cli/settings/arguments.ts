import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { mistake, quote, wrongValue } from '../../core/errors/errors.js';
import { keysOf } from '../../core/guards.js';
import type { ScriptName } from '../assets.js';
import { beyondLite } from './attributes.js';
import { DEFAULT_CONFIG, readConfig } from './config-file.js';
import {
  FLAGS,
  PLACEMENT_FLAGS,
  type Flags,
  type Placement,
  type Settings,
  type SiteSettings,
} from './settings.js';
import { unknownName } from './unknown-name.js';

const COMMANDS = ['build', 'tree', 'remove'] as const;

export type Request =
  | { readonly command: 'help' }
  | { readonly command: 'version' }
  | { readonly command: (typeof COMMANDS)[number]; readonly settings: Settings };

const WHERE = 'The command';
const USAGE = 'Write: bc-trail build <dir>, or tree or remove in place of build.';

const ARGUMENTS = {
  insert: { type: 'string' },
  before: { type: 'string' },
  replace: { type: 'string' },
  script: { type: 'string' },
  links: { type: 'string' },
  site: { type: 'string' },
  sitemap: { type: 'string' },
  config: { type: 'string' },
  check: { type: 'boolean' },
  strict: { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** A run does one of these. */
const JOBS = [...PLACEMENT_FLAGS, 'sitemap'] as const;

/** `where` has these flags, and writes `prefix` before their names. */
function checkOneJob(flags: Flags, where: string, prefix: string): void {
  const [first, second] = JOBS.filter((name) => name in flags).map((name) => prefix + name);
  if (!second) return;
  throw mistake(
    flags.sitemap
      ? `${where} has ${prefix}sitemap, which leaves the pages alone, so ${first} would do nothing. Run them one after the other.`
      : `${where} has both ${first} and ${second}, and a trail has one place. Keep one of them.`,
  );
}

function placementOf(flags: Flags): Placement | undefined {
  if (flags.insert === 'auto') return { kind: 'auto' };
  for (const kind of PLACEMENT_FLAGS) if (flags[kind]) return { kind, selector: flags[kind] };
  return undefined;
}

function scriptOf({ script, insert, attributes }: Flags & SiteSettings): ScriptName {
  const attribute = beyondLite(attributes);
  if (attribute && script === 'lite')
    throw mistake(`The attribute ${quote(attribute)} needs the script "full", not "lite".`);
  return script ?? (insert === 'auto' && !attribute ? 'lite' : 'full');
}

function toSettings(folder: string, flags: Flags, named: string | undefined): Settings {
  const config = named ?? DEFAULT_CONFIG;
  const file = readConfig(named);
  checkOneJob(flags, WHERE, '--');
  checkOneJob(file, config, '');
  if (file.sitemap) file.sitemap = join(folder, file.sitemap);
  if (JOBS.some((name) => name in flags)) for (const name of JOBS) file[name] = undefined;

  const all = { check: false, strict: false, ...file, ...flags };
  const placement = placementOf(all);
  if (flags.script && !placement)
    throw mistake(
      '--script chooses what --insert links, so it would do nothing. Add --insert auto.',
    );
  return { ...all, folder, config, placement, script: scriptOf(all) };
}

function refuseUnknownFlags(args: string[]): void {
  const { tokens } = parseArgs({ args, options: ARGUMENTS, strict: false, tokens: true });
  const valid = keysOf(ARGUMENTS).map((name) => `--${name}`);
  for (const token of tokens)
    if (token.kind === 'option' && !Object.hasOwn(ARGUMENTS, token.name))
      throw unknownName(WHERE, 'option', token.rawName, valid);
}

/** Throws if the arguments or the configuration file are wrong. */
export function parseArguments(args: string[]): Request {
  refuseUnknownFlags(args);
  const { values, positionals } = parseArgs({ args, options: ARGUMENTS, allowPositionals: true });
  if (values.help) return { command: 'help' };
  if (values.version) return { command: 'version' };

  const [name, folder, extra] = positionals;
  const command = COMMANDS.find((one) => one === name);
  if (name === undefined) throw mistake(`No command was given. ${USAGE}`);
  if (!command) throw mistake(`There is no command ${quote(name)}. ${USAGE}`);
  if (!folder)
    throw mistake(`No folder was given. Name the built site, as in: bc-trail ${command} dist`);
  if (extra) throw wrongValue(WHERE, 'a second folder,', extra, 'one folder');

  const flags: Flags = Object.fromEntries(
    keysOf(FLAGS)
      .filter((flag) => values[flag] !== undefined)
      .map((flag) => [flag, FLAGS[flag](values[flag], WHERE, `--${flag}`)]),
  );
  return { command, settings: toSettings(folder, flags, values.config) };
}
