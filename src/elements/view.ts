import { render } from 'lit/html.js';
import type { Item } from './item.js';
import { markCurrent, spread } from './marks.js';
import ownLinkStyles from './own-links.css?inline';
import type { OptionsElement } from './options-element.js';
import { hiddenByCount, hiddenRange, ROOMY, type Scene } from './scene.js';
import { adoptStyles } from './styles.js';
import { trailTemplate } from './template.js';
import trailStyles from './trail.css?inline';

/** A trail's shadow DOM, with the scene that it shows. */
export interface View extends Scene {
  readonly shadow: ShadowRoot;
  /** Each crumb's link or text, in the order of the data. */
  bodies: HTMLElement[];
  /** What takes the focus for each crumb: its own control, or its body. */
  targets: HTMLElement[];
  /** At the last measurement: the room or, for a trail that scrolls, the current crumb's place. */
  layout?: number;
  /** The elements whose sizes are watched. */
  observed: Iterable<Element>;
  /** Runs after each drawing. */
  readonly onDraw: (view: View) => void;
}

export const createView = (host: OptionsElement, onDraw: View['onDraw']): View => {
  const shadow = host.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  adoptStyles(shadow, trailStyles);
  return {
    host,
    shadow,
    onDraw,
    items: [],
    bodies: [],
    targets: [],
    observed: [],
    hidden: 0,
    ...ROOMY,
  };
};

export const find = (view: View, selector: string): HTMLElement | null =>
  view.shadow.querySelector(selector);

export const buttonOf = (view: View): HTMLElement | null => find(view, '.more>button');

export const focusedIn = ({ shadow, host }: View): HTMLElement =>
  (shadow.activeElement ?? (host.getRootNode() as Document).activeElement) as HTMLElement;

/** Does what a template cannot: assigns slots, spreads attributes, marks the author's nodes. */
const connectContent = (view: View): void => {
  const { host, shadow, items, extras } = view;
  const bodies: HTMLElement[] = (view.bodies = []);
  for (const slot of shadow.querySelectorAll<HTMLSlotElement>('slot')) {
    const extra = extras?.get(slot.name);
    if (extra) slot.assign(extra);
    if (!slot.name) bodies.push(slot.parentElement as HTMLElement);
  }
  if (host.reverse) bodies.reverse();
  view.targets = bodies.map((body, i) => {
    const item = items[i] as Item;
    const { written, shown, control, attributes } = item;
    (body.lastChild as HTMLSlotElement).assign(...(shown === written ? [written] : []));
    spread(
      body,
      view.squeezed && !items[i + 1] ? { ...attributes, title: item.crumb.label } : attributes,
    );
    markCurrent(item, item.currentType);
    if (!control) return body;
    spread(control, { 'aria-label': item.name });
    // A shadow root's styles cannot reach the links inside the author's crumbs.
    if (host.isConnected) adoptStyles(host.getRootNode() as Document, ownLinkStyles);
    return control;
  });
};

/** Notes where the focus is. Gives what keeps it with that crumb, or with what replaces it. */
const holdFocus = (view: View): (() => void) | undefined => {
  const focused = focusedIn(view);
  const onButton = view.hidden && focused === buttonOf(view);
  const index = onButton ? hiddenRange(view, view.hidden)[0] : view.targets.indexOf(focused);
  const old = view.items[index];
  const isSame = (item?: Item): boolean => item?.crumb.label === old?.crumb.label;

  return (
    old &&
    (() => {
      const { items } = view;
      const found = items.findIndex(isSame);
      const at = found < 0 || isSame(items[index]) ? Math.min(index, items.length - 1) : found;
      const [from, to] = hiddenRange(view, view.hidden);
      const toButton = onButton || (!view.open && at >= from && at < to);
      const target = (toButton && buttonOf(view)) || view.targets[at];
      if (!target || target === focusedIn(view)) return;
      // Plain text takes the focus too, without becoming a tab stop.
      if (target.tabIndex < 0) target.tabIndex = -1;
      target.focus({ preventScroll: true });
    })
  );
};

/** Applies `changes` to the scene and draws it. */
export const draw = (view: View, changes: Partial<Scene>): void => {
  const { host } = view;
  const restoreFocus = holdFocus(view);
  for (const old of view.items) {
    // A crumb that has moved to another trail is that trail's to mark.
    if (old.currentType && (old.written?.parentNode ?? host) === host) markCurrent(old);
  }

  Object.assign(view, changes, host.overflow !== 'collapse' && ROOMY);
  // What the width hid stays hidden until it is measured again, before the next paint.
  const byWidth = view.fullSize ? Math.min(view.hidden, view.items.length - 1) : 0;
  view.hidden = Math.max(byWidth, hiddenByCount(view));

  render(trailTemplate(view), view.shadow);
  connectContent(view);
  restoreFocus?.();
  view.onDraw(view);
};
