/** Enter on a link is such a click too. Any other asks the browser for a new tab or a download. */
export function isPlainClick(event: MouseEvent, link: Element): boolean {
  const { button, ctrlKey, metaKey, shiftKey, altKey } = event;
  const base = link.ownerDocument.querySelector('base[target]');
  const target = link.getAttribute('target') ?? base?.getAttribute('target') ?? '';
  return (
    !(button || ctrlKey || metaKey || shiftKey || altKey) &&
    /^(_self)?$/i.test(target) &&
    !link.hasAttribute('download')
  );
}

/** Whether a link or crumb opts out of client-side routing, in the spelling of any router that has one. */
export const asksForPageLoad = (element: Element | undefined): boolean =>
  !!element?.matches(
    '[rel~=external], [data-turbo=false], [data-astro-reload], [data-sveltekit-reload]:not([data-sveltekit-reload=false])',
  );
