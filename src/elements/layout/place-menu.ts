import { rootOf, windowOf } from '../dom.js';

/** The least distance from the menu to the edge of the screen, and to its button. */
const EDGE = 8;
const GAP = 4;

/** The first solid colour behind an element. A page may be dark without saying so by `color-scheme`. */
function backdropOf(element: Element | undefined): string {
  if (!element) return '';
  const { backgroundColor } = getComputedStyle(element);
  const parent = element.parentElement ?? (rootOf(element) as Partial<ShadowRoot>).host;
  return /rgba|\//.test(backgroundColor) ? backdropOf(parent) : backgroundColor;
}

/**
 * Puts an open menu by its button: below and from its start, unless there is more room elsewhere.
 * CSS anchor positioning could do this, but not in every browser that is supported.
 */
export function placeMenu(menu: HTMLElement, button: HTMLElement): void {
  const { innerWidth, innerHeight } = windowOf(menu);
  const width = Math.min(menu.ownerDocument.documentElement.clientWidth, innerWidth);
  const anchor = button.getBoundingClientRect();
  // Rectangles are in screen pixels, but styles are in the menu's own, which `zoom` scales.
  const zoom = menu.currentCSSZoom ?? 1;
  const set = (name: string, pixels: number): void =>
    menu.style.setProperty(name, `${pixels / zoom}px`);
  menu.style.setProperty('--bc-backdrop', backdropOf(button));

  const below = innerHeight - anchor.bottom - GAP - EDGE;
  const above = anchor.top - GAP - EDGE;
  set('--bc-menu-max-width', width - 2 * EDGE);
  const opensUp = menu.scrollHeight * zoom > below && above > below;
  set('max-height', opensUp ? above : below);

  const size = menu.getBoundingClientRect();
  const isRtl = getComputedStyle(menu).direction === 'rtl';
  // By `start`, a label in another script would go to the other side.
  menu.style.textAlign = isRtl ? 'right' : 'left';
  const start = isRtl ? anchor.right - size.width : anchor.left;
  set('left', Math.max(EDGE, Math.min(start, width - EDGE - size.width)));
  set('top', opensUp ? anchor.top - GAP - size.height : anchor.bottom + GAP);
}
