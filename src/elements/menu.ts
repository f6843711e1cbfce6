import { hiddenRange } from './scene.js';
import { buttonOf, draw, find, focusedIn, type View } from './view.js';

/** Closes the menu, if it is open. Drawing it closed also returns the focus to the button. */
export const closeMenu = (view: View): void => {
  if (!view.open) return;
  find(view, '#menu:popover-open')?.togglePopover();
  // A popover that left the document has closed without an event.
  draw(view, { open: false });
};

/** Adds the keys. The Popover API toggles the menu, and closes it on an outside click. */
export const addMenu = (view: View): void => {
  const { shadow } = view;
  const stops = (): HTMLElement[] => {
    const found = view.targets
      .slice(...hiddenRange(view, view.hidden))
      .filter((target) => target.matches('a,button:enabled'));
    return view.host.reverse ? found.reverse() : found;
  };
  const hasFocus = (): boolean => [buttonOf(view), ...stops()].includes(focusedIn(view));

  shadow.addEventListener(
    'beforetoggle',
    (event) => {
      if (event.target === find(view, '#menu'))
        draw(view, { open: (event as ToggleEvent).newState === 'open' });
    },
    true,
  );

  shadow.addEventListener('focusout', (event) => {
    // Safari drops the focus when a link is pressed. With nowhere for it to go, the menu must stay.
    if ((event as FocusEvent).relatedTarget) setTimeout(() => hasFocus() || closeMenu(view));
  });

  shadow.addEventListener('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey } = event as KeyboardEvent;
    if (altKey || ctrlKey || metaKey || !hasFocus()) return;
    const at = stops().indexOf(focusedIn(view));
    const next = {
      ArrowDown: at + 1,
      ArrowUp: Math.max(at, 0) - 1,
      ...(view.open && { Home: 0, End: -1 }),
    }[key];
    if (next === undefined) return;
    event.preventDefault();
    // Only a click makes the button the menu's anchor.
    if (!view.open) buttonOf(view)?.click();
    (stops().at(next) ?? stops()[0])?.focus();
  });
};
