import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import typescript from 'typescript';
import { ELEMENT_OPTIONS } from '../dist/elements/options-element.js';

const SOURCES = ['trail', 'crumb'].map((name) => `src/elements/${name}.ts`);

const isPublic = ({ name, privacy, static: isStatic }) =>
  !name.startsWith('#') && !isStatic && (privacy ?? 'public') === 'public';

/** Gives a function for a property's comment and type, spelled out: editors complete keywords from it. */
function propertyReader() {
  const program = typescript.createProgram(['dist/index.d.ts'], {
    module: typescript.ModuleKind.NodeNext,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile('dist/index.d.ts')),
  );
  return (className, name) => {
    const symbol = checker.getAliasedSymbol(exports.find((one) => one.name === className));
    const property = checker.getDeclaredTypeOfSymbol(symbol).getProperty(name);
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(property));
    const flags = typescript.TypeFormatFlags.NoTruncation | typescript.TypeFormatFlags.InTypeAlias;
    return {
      type: { text: checker.typeToString(type, undefined, flags).replaceAll('"', "'") },
      description: typescript.displayPartsToString(property.getDocumentationComment(checker)),
    };
  };
}

/** An element's members: the rows of the table of options, then those that its class spells out. */
function membersOf(element, read) {
  const options = (element.name === 'BcTrail' ? ELEMENT_OPTIONS : []).map(
    ({ name, attribute, fallback }) => ({
      kind: 'field',
      name,
      attribute: attribute || undefined,
      default: fallback?.toString(),
    }),
  );
  const own = element.members
    .filter(isPublic)
    .map((member) => (element.name === 'BcCrumb' ? { ...member, attribute: member.name } : member));
  return [...options, ...own].map((member) =>
    member.kind === 'field' ? { ...member, ...read(element.name, member.name) } : member,
  );
}

/** The custom elements manifest, from the JSDoc, with the module that users can import. */
export function createManifest() {
  const modules = SOURCES.map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2015, true),
  );
  const { schemaVersion, modules: analysed } = create({ modules });
  const path = 'dist/index.js';
  const read = propertyReader();
  const declarations = analysed
    .flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => {
      const members = membersOf(element, read);
      const attributes = members
        .filter(({ attribute }) => attribute)
        .map(({ name, attribute, type, description, default: fallback }) => ({
          name: attribute,
          fieldName: name,
          type,
          description,
          default: fallback,
        }));
      const superclass =
        element.name === 'BcTrail'
          ? { name: 'LitElement', package: 'lit' }
          : { name: 'HTMLElement' };
      return { ...element, superclass, members, attributes };
    });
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
