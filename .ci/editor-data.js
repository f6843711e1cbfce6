// The last step of the build: what templates and editors know of the elements, from the manifest.
import { readFileSync, writeFileSync } from 'node:fs';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = manifest.modules[0].declarations;

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const member = (name, type, description) =>
  `  /** ${description.replace(/\s+/g, ' ')} */\n  '${name}'?: ${type};`;

/** An element's props. A template may give any of them as the text of an attribute. */
function propsType({ name, members, events = [] }, namesOf, handlerOf) {
  const fields = members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .flatMap((field) => {
      const type = `${name}['${field.name}']`;
      const asText = field.name === 'items' ? ' | string' : ` | AsText<${type}>`;
      return [...new Set(namesOf(field))].map((prop) =>
        member(prop, type + asText, field.description),
      );
    });
  const handlers = events.map((event) =>
    member(
      handlerOf(event.name),
      `(event: BcTrailEventMap['${event.name}']) => void`,
      event.description,
    ),
  );
  return `interface ${name}Props {\n${[...fields, ...handlers].join('\n')}\n}\n`;
}

function writeTypes(framework, { imports, namesOf, handlerOf, module, registry, typeOf }) {
  const tags = elements.map(({ tagName, name }) => `    '${tagName}': ${typeOf(name)};`);
  writeFileSync(`dist/${framework}.js`, "import './index.js';\n");
  writeFileSync(
    `dist/${framework}.d.ts`,
    `import type { ${imports} } from '${module}';
import type { BcCrumb, BcTrail, BcTrailEventMap } from './index.js';

type AsText<T> = T extends number ? \`\${number}\` : T extends boolean ? '' | \`\${T}\` : never;

${elements.map((element) => propsType(element, namesOf, handlerOf)).join('\n')}
declare module '${module}' {
  interface ${registry} {
${tags.join('\n')}
  }
}

export {};
`,
  );
}

writeTypes('vue', {
  module: 'vue',
  imports: 'HTMLAttributes, PublicProps',
  registry: 'GlobalComponents',
  namesOf: ({ name }) => [name],
  handlerOf: (event) => camelCase(`on-${event}`),
  typeOf: (name) =>
    `new () => ${name} & { $props: ${name}Props & Omit<HTMLAttributes & PublicProps, keyof ${name}Props> }`,
});

writeTypes('svelte', {
  module: 'svelte/elements',
  imports: 'HTMLAttributes',
  registry: 'SvelteHTMLElements',
  namesOf: ({ name, attribute }) => [attribute ?? name, name],
  handlerOf: (event) => `on${event}`,
  typeOf: (name) => `${name}Props & HTMLAttributes<${name}>`,
});

// These print on success whatever they are told, and `npm pack` must print only its file's name.
console.log = () => {};
const output = { outdir: 'dist' };
// They offer each piece of a type as a value, so only the keywords of an attribute's type stay.
for (const attribute of elements.flatMap(({ attributes }) => attributes)) {
  const keywords = attribute.type.text.match(/(?<=^|\| )'\w+'(?= \||$)/g);
  if (attribute.type.text !== 'boolean')
    attribute.type = { text: keywords?.join(' | ') ?? 'string' };
}
generateVsCodeCustomElementData(structuredClone(manifest), {
  ...output,
  htmlFileName: 'vscode.html-data.json',
  cssFileName: 'vscode.css-data.json',
});
generateJetBrainsWebTypes(structuredClone(manifest), { ...output, packageJson: false });
