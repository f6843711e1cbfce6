import 'bc-trail';
import 'bc-trail/json-sitemap';
import 'bc-trail/keep-query';
import { html, nothing, render } from 'lit';
import manifest from '../custom-elements.json';
import { codeBlock } from './code-block.js';
import { keepClicks, makeResizable } from './stage.js';

const { attributes } = manifest.modules[0].declarations.find(
  ({ tagName }) => tagName === 'bc-trail',
);

const GROUPS = {
  'Too little room': 'overflow max-items keep-start keep-end max-length',
  Look: 'separator pretext posttext reverse capitalize hide-single',
  'The current crumb': 'link-current hide-current match current-type',
  Sources: 'auto labels url base routing label-from items src keep-query',
  'For machines': 'label list structured-data page-title',
};

const IN_LITE =
  'items label separator list link-current current-type max-items keep-start keep-end'.split(' ');
const ADD_TO_LITE = ['structured-data', 'page-title', 'keep-query'];

/** The least to import for a trail's attributes. */
function importsFor(trail) {
  const names = trail
    .getAttributeNames()
    .filter(
      (name) => !IN_LITE.includes(name) && !(name === 'match' && trail.matches('[match=none]')),
    );
  const entries = names.every((name) => ADD_TO_LITE.includes(name))
    ? ['/lite', ...names.map((name) => `/${name}`)]
    : [
        '',
        trail.matches('[src]') && '/json-sitemap',
        trail.matches('[keep-query]') && '/keep-query',
      ];
  return entries
    .filter((entry) => entry !== false)
    .map((entry) => `import 'bc-trail${entry}';`)
    .join('\n');
}

const CRUMBS = `
  <bc-crumb href="/">Home</bc-crumb>
  <bc-crumb href="/g">Garden</bc-crumb>
  <bc-crumb href="/t">Hand tools</bc-crumb>
  <bc-crumb href="/s">Saws and blades</bc-crumb>
  <bc-crumb href="/f">Folding saw, 21 cm</bc-crumb>
`;

const form = document.querySelector('form');
const frame = document.querySelector('.frame');
const status = document.querySelector('[role=status]');

/** The manifest's descriptions mark code with backticks. */
const withCode = (text) =>
  text.split('`').map((run, i) => (i % 2 ? html`<code>${run}</code>` : run));

function input({ name, type: { text: type }, default: fallback }) {
  const help = `${name}-help`;
  const words = [...type.matchAll(/'(\w+)'/g)]
    .map(([, word]) => word)
    .filter((word) => word !== fallback);
  if (type === 'boolean')
    return html`<input type="checkbox" name=${name} aria-describedby=${help} />`;
  if (words.length) {
    return html`<select name=${name} aria-describedby=${help}>
      <option value="">${fallback ?? 'not set'} (default)</option>
      ${words.map((word) => html`<option>${word}</option>`)}
    </select>`;
  }
  const isNumber = type === 'number';
  return html`<input name=${name} type=${isNumber ? 'number' : 'text'} min=${isNumber ? 0 : nothing}
    placeholder="${fallback ?? 'not set'} (default)" aria-describedby=${help} />`;
}

const control = (attribute) =>
  html`<div class="control">
    <label><code>${attribute.name}</code>${input(attribute)}</label>
    <small id="${attribute.name}-help">${withCode(attribute.description)}</small>
  </div>`;

const group = ([title, names]) =>
  html`<fieldset>
    <legend>${title}</legend>
    ${names.split(' ').map((name) => control(attributes.find((one) => one.name === name)))}
  </fieldset>`;

function show() {
  const trail = document.createElement('bc-trail');
  for (const { name, type, value, checked } of form.querySelectorAll('[name]')) {
    if (type === 'checkbox' ? checked : value)
      trail.setAttribute(name, type === 'checkbox' ? '' : value);
  }
  if (!trail.matches('[auto], [src], [items]')) trail.innerHTML = CRUMBS;
  render(codeBlock(trail.outerHTML.replaceAll('=""', '')), document.querySelector('#markup'));
  render(
    codeBlock(importsFor(trail), 'The least to import', 'javascript'),
    document.querySelector('#imports'),
  );
  status.textContent = '';
  frame.replaceChildren(trail);
}

render([...Object.entries(GROUPS).map(group), html`<button type="reset">Reset</button>`], form);
form.addEventListener('input', show);
form.addEventListener('reset', () => setTimeout(show));
frame.addEventListener('bc-error', (event) => {
  event.preventDefault();
  status.textContent = event.detail.error.message;
});
frame.addEventListener(
  'bc-navigate',
  ({ detail }) => (status.textContent = `bc-navigate: ${detail.path}`),
);
keepClicks(frame);
makeResizable(document.querySelector('.stage'));
show();
