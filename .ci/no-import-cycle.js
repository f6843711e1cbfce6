// An ESLint rule. The usual plugins pass over `import type`, but a cycle of types is as hard to read.
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const sourceOf = (importer, specifier) =>
  /^\..*\.js$/.test(specifier)
    ? resolve(dirname(importer), specifier.replace(/js$/, 'ts'))
    : undefined;

const knownImports = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (knownImports.get(file)?.text !== text) {
    const files = ts
      .preProcessFile(text)
      .importedFiles.flatMap(({ fileName }) => sourceOf(file, fileName) ?? []);
    knownImports.set(file, { text, files });
  }
  return knownImports.get(file).files;
}

/** The chain of imports from `file` to `goal`, if there is one. */
function findChain(file, goal, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file) || !ts.sys.fileExists(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const chain = findChain(next, goal, seen);
    if (chain) return [file, ...chain];
  }
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
      const imported = sourceOf(context.filename, node.source.value);
      const chain = imported && findChain(imported, context.filename);
      if (chain)
        context.report({
          node,
          message: `Import cycle: ${chain.map((file) => basename(file)).join(' > ')}`,
        });
    },
  }),
};
