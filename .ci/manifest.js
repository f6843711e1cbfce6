import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import typescript from 'typescript';
import { registry } from '../dist/elements/registry.js';
import '../dist/index.js';

const SOURCES = ['options-element', 'trail', 'crumb'].map((name) => `src/elements/${name}.ts`);

const isPublic = ({ name, privacy, static: isStatic }) =>
  !name.startsWith('#') && !isStatic && (privacy ?? 'public') === 'public';

/** Gives a function for a property's type, spelled out: editors complete keywords from it. */
function typeReader() {
  const program = typescript.createProgram(['dist/index.d.ts'], {
    module: typescript.ModuleKind.NodeNext,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile('dist/index.d.ts')),
  );
  return (className, property) => {
    const symbol = checker.getAliasedSymbol(exports.find(({ name }) => name === className));
    const type = checker.getTypeOfSymbol(
      checker.getDeclaredTypeOfSymbol(symbol).getProperty(property),
    );
    const flags = typescript.TypeFormatFlags.NoTruncation | typescript.TypeFormatFlags.InTypeAlias;
    return checker
      .typeToString(checker.getNonNullableType(type), undefined, flags)
      .replaceAll('"', "'");
  };
}

/** Features declare their options on the element's interface. The analyzer reads only classes. */
function withFeatureOptions(source) {
  const declared = readdirSync('src/features', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map(
      (name) =>
        /interface OptionsElement {\n([^]*?)\n {2}}/.exec(
          readFileSync(`src/features/${name}`, 'utf8'),
        )?.[1] ?? '',
    );
  return source.replace(
    /class OptionsElement .*\n[^]*?declare stack.*\n/,
    (start) => `${start}${declared.join('\n')}\n`,
  );
}

/** The custom elements manifest, from the JSDoc, with the module that users can import. */
export function createManifest() {
  const modules = SOURCES.map((path) =>
    ts.createSourceFile(
      path,
      withFeatureOptions(readFileSync(path, 'utf8')),
      ts.ScriptTarget.ES2015,
      true,
    ),
  );
  const { schemaVersion, modules: analysed } = create({ modules });
  const path = 'dist/index.js';
  const typeOf = typeReader();
  const own = (element, entry) => ({
    ...entry,
    inheritedFrom: undefined,
    ...(entry.fieldName && {
      type: { text: typeOf(element.name, entry.fieldName) },
      default: registry.options[entry.fieldName]?.fallback?.toString(),
    }),
  });
  const declarations = analysed
    .flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      ...element,
      superclass:
        element.name === 'BcTrail'
          ? { name: 'LitElement', package: 'lit' }
          : { name: 'HTMLElement' },
      members: element.members.filter(isPublic).map((entry) => own(element, entry)),
      attributes: element.attributes.map((entry) => own(element, entry)),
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
