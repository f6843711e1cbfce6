import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { writesItself } from './code.js';
import { groups, refusalOf } from './options.js';

/** The manifest's descriptions mark code with backticks. */
const withCode = (text) =>
  text.split('`').map((run, i) => (i % 2 ? html`<code>${run}</code>` : run));

/** `set` takes the attribute's value, or `undefined` for none. */
function input({ name, type: { text: type }, default: fallback }, value, set) {
  const help = `${name}-help`;
  const setText = ({ target }) => set(target.value || undefined);
  if (type === 'boolean')
    return html`<input type="checkbox" name=${name} aria-describedby=${help} .checked=${live(value !== undefined)}
      @change=${({ target }) => set(target.checked ? '' : undefined)} />`;

  const unset = `${fallback ?? 'not set'} (default)`;
  const words = [...type.matchAll(/'(\w+)'/g)].map(([, word]) => word);
  if (words.length)
    return html`<select name=${name} aria-describedby=${help} @change=${setText}>
      ${['', ...words.filter((word) => word !== fallback)].map(
        (word) =>
          html`<option value=${word} .selected=${live(word === (value ?? ''))}>${word || unset}</option>`,
      )}
    </select>`;

  const least = refusalOf(name, '0') ? 1 : 0;
  return html`<input name=${name} type=${type === 'number' ? 'number' : 'text'} min=${type === 'number' ? least : nothing}
    placeholder=${unset} aria-describedby=${help} .value=${live(value ?? '')} @input=${setText} />`;
}

/** An empty field means the default, so the empty separator needs a control of its own. */
const noSeparator = (value, set) =>
  html`<label>No separator
    <input type="checkbox" name="no-separator" .checked=${live(value === '')}
      @change=${({ target }) => set(target.checked ? '' : undefined)} /></label>`;

function control(attribute, { attributes }, changed) {
  const { name, description } = attribute;
  const set = (value) => {
    if (value === undefined) delete attributes[name];
    else attributes[name] = value;
    changed();
  };
  return html`<div class="control">
    <label><code>${name}</code>${input(attribute, attributes[name], set)}</label>
    <small id="${name}-help">${withCode(description)}</small>
    ${name === 'separator' ? noSeparator(attributes[name], set) : nothing}
  </div>`;
}

function crumbRow(crumb, index, crumbs, changed) {
  const field = (name, title) =>
    html`<input aria-label="${title} of crumb ${index + 1}" placeholder=${title} .value=${live(crumb[name])}
      @input=${({ target }) => ((crumb[name] = target.value), changed())} />`;
  const remove = ({ target }) => {
    // The last row goes, whichever crumb does.
    if (index === crumbs.length - 1) target.form.querySelector('#add').focus();
    crumbs.splice(index, 1);
    changed();
  };
  return html`<div class="crumb">
    ${field('label', 'Label')} ${field('href', 'Address')}
    <button type="button" aria-label="Remove crumb ${index + 1}" @click=${remove}>×</button>
  </div>`;
}

/** The controls edit `state`, and then call `changed`. */
export function controls(state, changed) {
  const { crumbs } = state;
  const add = () => (crumbs.push({ label: `Crumb ${crumbs.length + 1}`, href: '' }), changed());
  return html`<fieldset ?disabled=${writesItself(state)}>
      <legend>Crumbs</legend>
      ${crumbs.map((crumb, i) => crumbRow(crumb, i, crumbs, changed))}
      <button id="add" type="button" @click=${add}>Add a crumb</button>
    </fieldset>
    ${groups.map(
      ({ title, attributes }) =>
        html`<fieldset><legend>${title}</legend>${attributes.map((one) => control(one, state, changed))}</fieldset>`,
    )}
    <button type="reset">Reset</button>`;
}
