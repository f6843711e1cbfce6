import type { Crumb } from '../core/types.js';

const titles = new Map<Element, string>();
let original = '';
let written: string | undefined;

/** Keeps the document's title in step with a trail. Of several trails, the latest wins. */
export const syncPageTitle = (
  host: Element,
  template?: string,
  crumbs: readonly Crumb[] = [],
): void => {
  const current = crumbs.find((crumb) => crumb.current);
  if (current && template !== undefined) {
    const whole = crumbs
      .map(({ label }) => label)
      .reverse()
      .join(' ‹ ');
    titles.set(
      host,
      (template || '%s').replace(/%[st]/g, (code) => (code === '%s' ? current.label : whole)),
    );
  } else if (!titles.delete(host)) return;

  // A title that someone else has set since is the one to come back to.
  if (document.title !== written) original = document.title;
  document.title = [...titles.values()].pop() ?? original;
  written = titles.size ? document.title : undefined;
};
