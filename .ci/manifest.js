import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const SOURCES = ['options-element', 'trail', 'crumb'].map((name) => `src/elements/${name}.ts`);

const isPublic = ({ name, privacy, static: isStatic }) =>
  !name.startsWith('#') && !isStatic && (privacy ?? 'public') === 'public';

/** The custom elements manifest, from the JSDoc, with the module that users can import. */
export function createManifest() {
  const modules = SOURCES.map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2015, true),
  );
  const { schemaVersion, modules: analysed } = create({ modules });
  const path = 'dist/index.js';
  const own = (entry) => ({ ...entry, inheritedFrom: undefined });
  const declarations = analysed
    .flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      ...element,
      superclass: { name: 'HTMLElement' },
      members: element.members.filter(isPublic).map(own),
      attributes: element.attributes.map(own),
    }));
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return {
    schemaVersion,
    readme: 'README.md',
    modules: [{ kind: 'javascript-module', path, declarations, exports }],
  };
}
