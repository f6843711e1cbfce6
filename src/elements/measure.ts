import { hiddenByCount, hiddenRange, ROOMY, type Fit } from './scene.js';
import { buttonOf, find, type View } from './view.js';

/** Layout works in fractions of a pixel, and sums of them drift. */
const TOLERANCE = 0.1;

// Computed sizes, unlike client rectangles, are fractional and yet blind to transforms and zoom.
const pixels = (
  element: Element | null | undefined,
  ...properties: ('width' | 'height' | 'marginLeft' | 'marginRight' | 'columnGap')[]
): number => {
  const style = element && getComputedStyle(element);
  return properties.reduce((sum, name) => sum + (parseFloat(style?.[name] ?? '') || 0), 0);
};

const outerWidth = (element?: Element | null): number =>
  pixels(element, 'width', 'marginLeft', 'marginRight');

/** Finds the fewest crumbs to hide. It only reads, so many trails cost one layout. */
export const measure = (view: View): Fit => {
  const row = find(view, '.row') as Element;
  const least = hiddenByCount(view);
  // How far the trail spills, as it is drawn now.
  let spill = -pixels(row, 'width');
  const room = -spill;
  for (const child of row.children) spill += outerWidth(child);
  if (view.hidden === least && spill < TOLERANCE) return { hidden: least, ...ROOMY };

  const gap = pixels(find(view, '.list'), 'columnGap');
  // Nothing until the button exists. The next round measures it, and can only hide more.
  const button = outerWidth(buttonOf(view)?.parentElement) + gap;
  let end = 0;
  const starts = [0, ...view.bodies.map((body) => (end += outerWidth(body.parentElement) + gap))];
  const savedBy = (hidden: number): number => {
    const [from, to] = hiddenRange(view, hidden);
    return hidden && (starts[to] as number) - (starts[from] as number) - button;
  };
  const spillWith = (hidden: number): number => spill + savedBy(view.hidden) - savedBy(hidden);

  let hidden = least;
  while (view.items[hidden + 1] && spillWith(hidden) > TOLERANCE) hidden++;
  const height = Math.max(...view.bodies.map((body) => pixels(body, 'height')));
  return {
    hidden,
    fullSize:
      hidden > least
        ? `grid-template:minmax(${height}px,auto)/minmax(0,${room + spillWith(least)}px)`
        : '',
    squeezed: spillWith(hidden) > TOLERANCE,
  };
};
