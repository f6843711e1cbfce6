import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { mistake, quote, wrongValue } from '../../core/errors/errors.js';
import { parseJson } from '../../core/errors/json.js';
import { isArray, isObject, isString } from '../../core/guards.js';
import { decodeJson } from '../../core/json-text.js';
import { parseAttributes } from './attributes.js';
import {
  FLAGS,
  selector,
  someText,
  type Flags,
  type Parse,
  type SiteSettings,
} from './settings.js';
import { unknownName } from './unknown-name.js';

export const DEFAULT_CONFIG = 'bc-trail.config.json';
const VERSION = 1;

/** The file says something that its site cannot be, which shows only once that has been read. */
export class ConfigError extends Error {}

/** `./a/b.html`, `/a/b.html` and `a\b.html` are one page. A backslash before a bracket escapes that. */
const fromRoot = (path: string): string =>
  posix.normalize(`./${path.replace(/\\(?![[\](){}])/g, '/')}`).replace(/^\.(\/|$)/, '');

const path: Parse<string> = (value, where, name) =>
  fromRoot(someText('the path of a page, such as "docs/start.html"')(value, where, name));

const exclusion: Parse<string> = (value, where, name) =>
  isString(value) && value.startsWith('!')
    ? `!${path(value.slice(1), where, name)}`
    : path(value, where, name);

const oneOrMore =
  (parse: Parse<string>): Parse<string[]> =>
  (value, where, name) =>
    (isArray(value) ? value : [value]).map((one) => parse(one, where, name));

const byPath =
  (parse: Parse<string>, example: string): Parse<Record<string, string>> =>
  (value, where, name) => {
    if (!isObject(value) || isArray(value))
      throw wrongValue(where, name, value, `an object, such as ${example}`);
    return Object.fromEntries(
      Object.entries(value).map(([key, one]) => {
        if (key.startsWith('!'))
          throw wrongValue(
            where,
            `in ${name} the key`,
            key,
            'it without the "!", which only exclude takes',
          );
        return [fromRoot(key), parse(one, where, `${name}[${quote(key)}]`)];
      }),
    );
  };

const KEYS: Record<string, Parse<unknown>> = {
  ...FLAGS,
  home: path,
  menu: selector('a CSS selector, such as #sidebar'),
  labelFrom: selector('a CSS selector, such as h2.title'),
  contents: oneOrMore(path),
  parents: byPath(path, '{ "git-*.html": "commands.html" }'),
  labels: byPath(someText('a label'), '{ "start.html": "Manual" }'),
  exclude: oneOrMore(exclusion),
  attributes: parseAttributes,
} satisfies Record<keyof (Flags & SiteSettings), Parse<unknown>>;

const ABOUT_THE_FILE = ['$version', '$schema', '$comment'];

/** Reads the file that `--config` names, or else the default one if it is there. */
export function readConfig(named: string | undefined): Flags & SiteSettings {
  const file = named ?? DEFAULT_CONFIG;
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    if (named === undefined) return {};
    throw wrongValue('The command', '--config', named, 'the name of a file that exists');
  }
  const wanted = 'an object, such as { "insert": "auto" }';
  const text = decodeJson(readFileSync(file));
  if (text === undefined)
    throw mistake(`${file} is not in UTF-8, so its texts would be garbled. Save it as UTF-8.`);
  const json = parseJson(text, file, wanted);
  if (!isObject(json) || isArray(json)) throw wrongValue(file, 'the content', json, wanted);
  if ('$version' in json && json.$version !== VERSION)
    throw mistake(
      `${file} has $version ${quote(json.$version)}, and this bc-trail reads version ${VERSION}. Write ${VERSION}, or update bc-trail.`,
    );
  const entries = Object.entries(json)
    .filter(([key]) => !ABOUT_THE_FILE.includes(key))
    .map(([key, value]): [string, unknown] => {
      const parse = Object.hasOwn(KEYS, key) ? KEYS[key] : undefined;
      if (!parse) throw unknownName(file, 'key', key, [...Object.keys(KEYS), ...ABOUT_THE_FILE]);
      return [key, parse(value, file, key)];
    });
  return Object.fromEntries(entries);
}
