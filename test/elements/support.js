import { fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { configure } from 'bc-trail';

export * from '../support/trails.js';

/** Set by the runner, which then also has `bc-trail` stand for `bc-trail/lite`. */
export const isLite = !!globalThis.testsLite;

/** `it`, for a test that needs a feature. */
export const itWithFeatures = isLite ? () => {} : it;

/** The messages of this test's `bc-error` events. A test that expects some takes them. */
export const errors = [];
const start = location.href;

addEventListener('bc-error', (event) => {
  event.preventDefault();
  errors.push(event.detail.error.message);
});
addEventListener('error', ({ message }) => errors.push(message));

afterEach(() => {
  configure({ defaults: null, navigate: null });
  if (!isLite) configure({ messages: null, translate: null, scope: null, guess: null });
  history.replaceState(null, '', start);
  if (errors.length) throw new Error(`Unexpected errors: ${errors.splice(0).join('; ')}`);
});

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits until what has changed is measured and painted. */
export const painted = frame;

export async function settled() {
  await frame();
  await frame();
}

/** Renders `html` and gives the first trail in it. */
export async function mount(html) {
  const box = await fixture(`<div>${html}</div>`);
  await settled();
  return box.querySelector('bc-trail');
}

export const crumbsOf = (...names) =>
  names.map((name) => `<bc-crumb href="/${name.toLowerCase()}">${name}</bc-crumb>`).join('');

export const parts = (trail, name) => [...trail.shadowRoot.querySelectorAll(`[part~="${name}"]`)];

export const part = (trail, name) => parts(trail, name)[0];

export const isVisible = (element) =>
  element.checkVisibility({ visibilityProperty: true, checkVisibilityCSS: true });

/** The text that an element shows, through its slots. */
export function textOf(node) {
  if (node.nodeType === Node.COMMENT_NODE) return '';
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const assigned = node.assignedNodes?.() ?? [];
  return [...(assigned.length ? assigned : node.childNodes)].map(textOf).join('');
}

export const bodies = (trail) =>
  [
    ...trail.shadowRoot.querySelectorAll('[part~=link],[part~=text],[part~=overflow-button]'),
  ].filter(isVisible);

/** What a visitor sees, in order, with the button as "…". */
export const shown = (trail) => bodies(trail).map((body) => textOf(body).trim());

export const ariaCurrent = (trail) =>
  [trail, trail.shadowRoot].flatMap((root) => [...root.querySelectorAll('[aria-current]')]);

export const focused = (trail) => trail.shadowRoot.activeElement ?? document.activeElement;

export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** Goes to `path` as a router would. Without the Navigation API, that takes a popstate. */
export function go(path) {
  history.pushState(null, '', path);
  if (!window.navigation) dispatchEvent(new PopStateEvent('popstate'));
}

/** Clicks without leaving the page, and tells whether the trail left the click to the browser. */
export function click(element, options) {
  let left;
  const stay = (event) => {
    left = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', stay, { once: true });
  element.dispatchEvent(
    new MouseEvent('click', { bubbles: true, composed: true, cancelable: true, ...options }),
  );
  return left;
}

export const SCRIPT_PATH = `/dist/bc-trail${isLite ? '.lite' : ''}.min.js`;
export const SCRIPT = `<script src="${SCRIPT_PATH}"></script>`;

/** The document of a frame that shows `html`. Its `errors` has those of the page and its trails. */
export async function openFrame(html, width = 700) {
  const frame = await fixture(`<iframe style="width:${width}px;height:300px;border:0"></iframe>`);
  const collect = `<script>errors = [];
    addEventListener('bc-error', (event) => errors.push(event.detail.error.message));
    addEventListener('error', (event) => errors.push(event.message))</script>`;
  await new Promise((onload) =>
    Object.assign(frame, { onload, srcdoc: `<!doctype html>${collect}${html}` }),
  );
  await settled();
  return frame.contentDocument;
}

export const rectOf = (element) => element.getBoundingClientRect();

export const LONG = 'How to prune an apple tree in late winter and early spring';

export const ICON =
  '<svg width="16" height="16" aria-hidden="true"><circle r="8" cx="8" cy="8" /></svg>';

export async function clickAt(element) {
  const { x, y, width, height } = rectOf(element);
  await sendMouse({
    type: 'click',
    position: [Math.round(x + width / 2), Math.round(y + height / 2)],
  });
  await settled();
}

/** Copies the selection and clears it. Gives the text that a listener has put on the clipboard. */
export function copySelection() {
  const event = new ClipboardEvent('copy', {
    clipboardData: new DataTransfer(),
    bubbles: true,
    cancelable: true,
  });
  document.body.dispatchEvent(event);
  getSelection().removeAllRanges();
  return event.clipboardData.getData('text/plain');
}

/** Whether a part of the trail that shows lies outside `box`. */
export function spills(trail, box = trail) {
  const { left, right } = rectOf(box);
  return bodies(trail).some(
    (body) => rectOf(body).left < left - 0.5 || rectOf(body).right > right + 0.5,
  );
}
