import { ATTRIBUTES, refusalOf } from './options.js';

/** These read the page's address, which would be another in the page that the code is pasted into. */
const READ_THE_ADDRESS = ['auto', 'match', 'src'];
const EXAMPLE_ADDRESS = '/garden/tools/saws';
const ADD_TO_LITE = ['structured-data', 'page-title', 'keep-query'];
const NOT_IN_THE_MAIN_MODULE = ['json-sitemap', 'keep-query'];

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function attribute([name, value]) {
  if (ATTRIBUTES.get(name)?.type.text === 'boolean') return ` ${name}`;
  const text = value.replaceAll('&', '&amp;');
  return text.includes('"') ? ` ${name}='${text.replaceAll("'", '&#39;')}'` : ` ${name}="${text}"`;
}

/** Whether the trail makes its own crumbs. */
export const writesItself = ({ attributes }) => 'auto' in attributes || 'src' in attributes;

function usableAttributes({ attributes }) {
  const usable = Object.entries(attributes).filter(
    ([name, value]) => ATTRIBUTES.has(name) && !refusalOf(name, value),
  );
  const has = (wanted) => usable.some(([name]) => name === wanted);
  const url = (attributes.routing === 'hash' ? '/#' : '') + EXAMPLE_ADDRESS;
  return READ_THE_ADDRESS.some(has) && !has('url') ? [...usable, ['url', url]] : usable;
}

const featuresOf = (state) => [
  ...new Set(
    usableAttributes(state).flatMap(([name]) => ATTRIBUTES.get(name).option.feature ?? []),
  ),
];

export function markupOf(state) {
  const crumbs = (writesItself(state) ? [] : state.crumbs)
    .filter(({ label }) => label.trim())
    .map(
      ({ label, href }) =>
        `  <bc-crumb${href && attribute(['href', href])}>${escape(label)}</bc-crumb>\n`,
    );
  const attributes = usableAttributes(state).map(attribute).join('');
  return `<bc-trail${attributes}>${crumbs.length ? '\n' : ''}${crumbs.join('')}</bc-trail>`;
}

export const scriptNameOf = (state) => `bc-trail${featuresOf(state).length ? '' : '.lite'}.min.js`;

/** The least to import. */
export function importsOf(state) {
  const features = featuresOf(state);
  const entries = features.every((name) => ADD_TO_LITE.includes(name))
    ? ['lite', ...features]
    : ['', ...features.filter((name) => NOT_IN_THE_MAIN_MODULE.includes(name))];
  return entries.map((entry) => `import 'bc-trail${entry && '/'}${entry}';`).join('\n');
}
