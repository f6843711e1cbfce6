import type { View } from '../view.js';
import { sum, type Sizes } from './fit.js';

// All of this only reads, so many trails cost one layout. It uses computed sizes: unlike client
// rectangles, they are fractional and yet blind to transforms and zoom.

/** In em, as in the stylesheet. */
const BUTTON_WIDTH = 2;

type Length =
  | `${'margin' | 'padding'}${'Left' | 'Right'}`
  | `border${'Left' | 'Right'}Width`
  | 'width'
  | 'height'
  | 'columnGap'
  | 'fontSize';

export function pixels(element: Element | null | undefined, ...lengths: Length[]): number {
  if (!element) return 0;
  const style = getComputedStyle(element);
  return sum(lengths.map((name) => parseFloat(style[name]) || 0));
}

export function measure(view: View): Sizes {
  const { bodies, snapshot } = view;
  const list = view.find('.list');
  const em = pixels(list, 'fontSize');
  const gap = pixels(list, 'columnGap');
  // A page can only style all items alike.
  const spacing = gap + pixels(bodies[0]?.parentElement, 'marginLeft', 'marginRight');

  const separator = pixels(bodies[0]?.parentElement, 'width') - pixels(bodies[0], 'width');
  // Measuring each label is slow, so it is done only where the rest of the items differs.
  const areAlike = !snapshot.shown.some((item) => item.addition ?? item.separator !== undefined);

  let height = 0;
  const crumbs = bodies.map((body, i) => {
    const width = pixels(body.parentElement, 'width');
    const isLast = i === bodies.length - 1;
    if (isLast || snapshot.shown[i]?.markup) height = Math.max(height, pixels(body, 'height'));
    const rest = isLast ? 0 : separator;
    return { width: width + spacing, label: areAlike ? width - rest : pixels(body, 'width') };
  });

  const affixes = sum(
    view.findAll('.row > span').map((text) => pixels(text, 'width', 'marginLeft', 'marginRight')),
  );
  const edges = [
    'marginLeft',
    'marginRight',
    'paddingLeft',
    'paddingRight',
    'borderLeftWidth',
    'borderRightWidth',
  ] as const;
  return {
    room: pixels(list?.parentElement, 'width'),
    // Until there is a button to measure: its least width, and a separator.
    button: spacing + (pixels(view.find('.more'), 'width') || BUTTON_WIDTH * em + separator),
    em,
    crumbs,
    height,
    frame: pixels(list, ...edges) - gap + affixes,
    affixes,
  };
}
