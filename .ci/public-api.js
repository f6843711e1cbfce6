import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

/** An export's type, then each member that the package itself declares for it. */
function describe(checker, exported) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isType = symbol.flags & ts.SymbolFlags.Type;
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  const text = (one) =>
    checker.typeToString(one, undefined, FORMAT).replace(/import\(.*?\)\./g, '');
  const members = (isType ? checker.getPropertiesOfType(type) : [])
    .filter(
      ({ name, declarations }) =>
        !/^(#|__)/.test(name) &&
        declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules')),
    )
    .map((member) => `  ${member.name}: ${text(checker.getTypeOfSymbol(member))}`);
  return [
    members.length ? exported.name : `${exported.name}: ${text(type)}`,
    ...members.sort(),
  ].join('\n');
}

/** Every exported name and type, so that a change to one shows in a review. */
export function publicApi(manifest) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const typed = Object.entries(exports).filter(([, { types }]) => types);
  const program = ts.createProgram(
    typed.map(([, { types }]) => types),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();

  const lines = [
    '# Files',
    ...Object.keys(exports),
    ...readdirSync('dist/themes').map((name) => `./themes/${name}`),
  ];
  const described = new Set();
  for (const [path, { types }] of typed) {
    lines.push('', `# Exports of ${path}`);
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(types)),
    )) {
      lines.push(described.has(symbol.name) ? symbol.name : describe(checker, symbol));
      described.add(symbol.name);
    }
  }
  for (const element of manifest.modules[0].declarations) {
    for (const kind of [
      'attributes',
      'events',
      'slots',
      'cssParts',
      'cssProperties',
      'cssStates',
    ]) {
      if (element[kind])
        lines.push(
          '',
          `# ${element.tagName} ${kind}`,
          ...element[kind].map(({ name }) => name || '(default)'),
        );
    }
  }
  return `${lines.join('\n')}\n`;
}
