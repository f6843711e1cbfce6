import 'bc-trail';
import 'bc-trail/json-sitemap';

/** An input type, or the choices of a keyword. */
const CONTROLS = {
  overflow: ['collapse', 'wrap', 'scroll'],
  'max-items': 'number',
  'keep-start': 'number',
  'keep-end': 'number',
  'max-length': 'number',
  separator: 'text',
  pretext: 'text',
  posttext: 'text',
  label: 'text',
  list: ['ol', 'ul', 'inline'],
  match: ['inclusive', 'exclusive', 'exact', 'force', 'none'],
  'current-type': ['page', 'step', 'location', 'date', 'time', 'true'],
  url: 'text',
  base: 'text',
  routing: ['path', 'hash'],
  src: 'text',
  'page-title': 'text',
  dir: ['ltr', 'rtl'],
  auto: 'checkbox',
  'hide-current': 'checkbox',
  'label-from': 'text',
  items: 'text',
  'link-current': 'checkbox',
  'hide-single': 'checkbox',
  reverse: 'checkbox',
  capitalize: 'checkbox',
  'structured-data': 'checkbox',
};

const CRUMBS = `
  <bc-crumb href="/">Home</bc-crumb>
  <bc-crumb href="/garden">Garden</bc-crumb>
  <bc-crumb href="/garden/tools">Hand tools</bc-crumb>
  <bc-crumb href="/garden/tools/saws">Saws and blades</bc-crumb>
  <bc-crumb href="/garden/tools/saws/folding">Folding saw, 21 cm</bc-crumb>
`;

const form = document.querySelector('form');
const box = document.querySelector('.live');
const code = document.querySelector('pre');
const status = document.querySelector('[role=status]');

function createControl(name, kind) {
  const control = document.createElement(Array.isArray(kind) ? 'select' : 'input');
  if (Array.isArray(kind)) control.append(...['', ...kind].map((word) => new Option(word)));
  else control.type = kind;
  const label = document.createElement('label');
  label.append(name, Object.assign(control, { name }));
  return label;
}

function show() {
  const trail = document.createElement('bc-trail');
  for (const { name, type, value, checked } of form.elements) {
    if (type === 'checkbox' ? checked : value)
      trail.setAttribute(name, type === 'checkbox' ? '' : value);
  }
  if (!trail.auto && !trail.src) trail.innerHTML = CRUMBS;
  code.textContent = trail.outerHTML.replaceAll('=""', '');
  status.textContent = '';
  box.replaceChildren(trail);
}

form.append(...Object.entries(CONTROLS).map(([name, kind]) => createControl(name, kind)));
form.addEventListener('input', show);
box.addEventListener('bc-error', ({ detail }) => (status.textContent = detail.error.message));
box.addEventListener('bc-navigate', (event) => {
  event.preventDefault();
  status.textContent = `bc-navigate: ${event.detail.path}`;
});
document.querySelector('#copy').addEventListener('click', async () => {
  await navigator.clipboard.writeText(code.textContent);
  status.textContent = 'Copied.';
});
show();
