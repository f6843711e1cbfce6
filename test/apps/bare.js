import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const USES = [
  /^\s*import .*'bc-trail[^']*';$/gm,
  /^useCrumb\(.*$|^definePageMeta\([^]*?\);$|'bc-trail\/nuxt'|, \.\.\.crumb\(.*\)|: Labels/gm,
  /^.*import\('\.\/by-hand'\).*$/gm,
  /(?<=imports: \[)Breadcrumbs, |<bc-breadcrumbs id.*?<\/bc-breadcrumbs>/gs,
];

const withoutTrail = (text) =>
  USES.reduce((rest, use) => rest.replace(use, ''), text)
    .replace(
      /(await )?(use|get|create|inject)Breadcrumbs\((Astro, )?OPTIONS\)/,
      'Object({ crumbs: [] })',
    )
    .replace(
      /<Breadcrumbs( id=|\n).*?(<\/Breadcrumbs>| \/>)|<(Breadcrumbs|bc-breadcrumbs)\s[^>]*\/>/gs,
      '<hr />',
    )
    .replace(/h\(Breadcrumbs.*\)(?=,)/, "h('hr')");

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Copies an app without its trail, for test `t`, and gives the copy's folder. */
export function copyWithoutTrail(t, name) {
  const folder = `${name}-bare`;
  t.after(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const files = execFileSync('git', ['ls-files', '.'], { cwd: name, encoding: 'utf8' });
  for (const file of files
    .trim()
    .split('\n')
    .filter((one) => !/by-hand|own\/|still\//.test(one)))
    write(`${folder}/${file}`, withoutTrail(readFileSync(`${name}/${file}`, 'utf8')));
  return folder;
}
