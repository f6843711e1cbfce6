// Writes the files that follow from the source. With --check, fails if one of them is stale.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { inputsSource } from './angular.js';
import { apiTables } from './api-tables.js';
import { createManifest } from './manifest.js';
import { publicApi } from './public-api.js';
import { sizeTable } from './size.js';

const manifest = createManifest();
const tables = { ...apiTables(manifest), sizes: sizeTable() };
const read = (path) => readFileSync(path, 'utf8');

/** Fills each `<!-- generated: name -->` block: a table's name, or a file to show. */
const fill = (markdown) =>
  markdown.replace(/(<!-- generated: (.+?) -->)[^]*?(<!-- end -->)/g, (_, start, name, end) => {
    const content = tables[name] ?? `\`\`\`${name.split('.').pop()}\n${read(name)}\`\`\``;
    return `${start}\n\n${content}\n\n${end}`;
  });

const files = {
  'src/frameworks/angular/inputs.ts': inputsSource(),
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'test/public-api.txt': publicApi(manifest),
};
const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
for (const filepath of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  files[filepath] = await format(fill(read(filepath)), {
    ...(await resolveConfig(filepath)),
    filepath,
  });
}

for (const [path, content] of Object.entries(files)) {
  if (existsSync(path) && read(path) === content) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run "npm run generate" and read the difference.`);
    process.exitCode = 1;
  } else writeFileSync(path, content);
}
