// Angular's part of the build. A library ships partially compiled, and each app's build finishes it.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const FOLDER = 'src/frameworks/angular';

/** The names of the rows in the table of options. */
function optionNames() {
  const path = 'src/core/options/table.ts';
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const table = source.statements
    .flatMap((statement) => statement.declarationList?.declarations ?? [])
    .find(({ name }) => name.text === 'OPTIONS');
  return table.initializer.expression.properties.map(({ name }) => name.text);
}

/** Angular finds a component's inputs only where each is written out. */
export const inputsSource = () => `// Written by the build, from the table of options.
import { Directive, input } from '@angular/core';
import type { TrailProps } from '../model/props.js';

/** A template may give a flag or a number as the text of an attribute. */
type OrText<T> = T | (T extends boolean ? '' : T extends number ? \`\${number}\` : never);

@Directive()
export abstract class TrailInputs {
${[...optionNames(), 'items', 'sitemap', 'guess', 'upgrade', 'context', 'lang']
  .map((name) => `  readonly ${name} = input<OrText<TrailProps['${name}']>>();`)
  .join('\n')}
}
`;

/** Styles become text in the component's module, which no app's build minifies. */
function readResource(path) {
  const text = readFileSync(path, 'utf8');
  return path.endsWith('.css') ? transformSync(text, { loader: 'css', minify: true }).code : text;
}

/** Gives the compiled modules and declarations of the folder, by their paths in `dist`. */
async function compile() {
  const inputs = `${FOLDER}/inputs.ts`;
  if (readFileSync(inputs, 'utf8') !== inputsSource()) writeFileSync(inputs, inputsSource());
  await import('@angular/compiler');
  const ng = await import('@angular/compiler-cli');
  const { options } = ng.readConfiguration('tsconfig.json', {
    compilationMode: 'partial',
    strictTemplates: true,
    experimentalDecorators: true,
    emitDeclarationOnly: false,
    // The rest of the source is checked by `tsc`, which may be newer than this compiler knows.
    disableTypeScriptVersionCheck: true,
  });
  const files = new Map();
  const host = ng.createCompilerHost({ options });
  host.readResource = readResource;
  host.writeFile = (path, text) => files.set(relative('.', path).replaceAll('\\', '/'), text);
  const rootNames = [resolve(FOLDER, 'breadcrumbs.ts')];
  const { diagnostics } = ng.performCompilation({ rootNames, options, host });
  if (diagnostics.length) throw new Error(ng.formatDiagnostics(diagnostics));
  return [...files].filter(([path]) => path.startsWith('dist/frameworks/angular/'));
}

let compiling;
export const compiledAngular = async () => new Map(await (compiling ??= compile()));

/** Has Vite take that folder's modules from Angular's compiler. */
export const angularModules = {
  name: 'angular-modules',
  watchChange(id) {
    if (/\/(frameworks|options)\//.test(id)) compiling = undefined;
  },
  async load(id) {
    const name = /\/src\/(frameworks\/angular\/.+)\.ts$/.exec(id)?.[1];
    return name && { code: (await compiledAngular()).get(`dist/${name}.js`), moduleType: 'js' };
  },
};
