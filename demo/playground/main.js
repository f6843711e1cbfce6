import 'bc-trail';
import 'bc-trail/json-sitemap';
import 'bc-trail/keep-query';
import { html, render } from 'lit';
import { codeBlock } from '../code-block.js';
import { keepClicks, makeResizable } from '../stage.js';
import { importsOf, markupOf, scriptNameOf } from './code.js';
import { controls } from './controls.js';
import { ATTRIBUTES, refusalOf } from './options.js';
import { defaultState, loadState, saveState } from './state.js';

const [form, stage, frame, status] = ['form', '.stage', '.frame', '[role=status]'].map((selector) =>
  document.querySelector(selector),
);

let state = loadState();

function show() {
  const markup = markupOf(state);
  const script = scriptNameOf(state);
  render(controls(state, changed), form);
  render(
    html`${codeBlock(`<script defer src="${script}"></script>\n${markup}`, 'Paste this into a page')}
      <p>Put <a href="${import.meta.env.BASE_URL}dist/${script}" download>${script}</a> beside that page.</p>`,
    document.querySelector('#markup'),
  );
  render(
    codeBlock(importsOf(state), 'Or import', 'javascript'),
    document.querySelector('#imports'),
  );
  status.textContent = Object.entries(state.attributes)
    .flatMap(([name, value]) => (ATTRIBUTES.has(name) && refusalOf(name, value)) || [])
    .join(' ');
  // The very code that is shown. Its texts are escaped, and its attributes are known ones.
  frame.innerHTML = markup;
}

function changed() {
  show();
  saveState(state);
}

form.addEventListener('reset', (event) => {
  event.preventDefault();
  state = defaultState();
  changed();
});
addEventListener('hashchange', () => {
  state = loadState();
  show();
});
frame.addEventListener('bc-error', (event) => {
  event.preventDefault();
  status.textContent = event.detail.error.message;
});
frame.addEventListener(
  'bc-navigate',
  ({ detail }) => (status.textContent = `bc-navigate: ${detail.path}`),
);

// On a phone the stage stays at the top, and must not cover the control that has the focus.
new ResizeObserver(() =>
  document.documentElement.style.setProperty('--stage-height', `${stage.offsetHeight}px`),
).observe(stage);

keepClicks(frame);
makeResizable(stage);
show();
