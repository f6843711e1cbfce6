import { breadcrumbList, scriptText } from '../core/breadcrumb-list.js';
import type { Resolved } from '../core/resolve.js';
import type { OptionsElement } from './options-element.js';

const trails = new Map<OptionsElement, readonly Resolved[]>();

const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

/** Keeps the head's lists in step with a trail. Without `trail`, the host no longer wants one. */
export const syncJsonLd = (host: OptionsElement, trail?: readonly Resolved[]): void => {
  if (trail) trails.set(host, trail);
  else if (!trails.delete(host)) return;

  const texts = new Set<string>();
  for (const one of new Map(
    [...trails].map(([{ stack }, resolved]) => [stack, resolved]),
  ).values()) {
    const list = breadcrumbList(one);
    if (list) texts.add(scriptText(list));
  }
  const missing = new Set(texts);
  for (const script of document.querySelectorAll<HTMLScriptElement>(
    '[type="application/ld+json"]',
  )) {
    // A server's copy carries the mark, or says the same.
    const marked = script.hasAttribute('data-bc-trail');
    const kept = marked && script.parentNode === document.head && missing.delete(script.text);
    if (
      !kept &&
      (marked || [...texts].some((text) => withoutSpaces(text) === withoutSpaces(script.text)))
    )
      script.remove();
  }
  for (const text of missing) {
    const script = document.createElement('script');
    script.type = 'application/ld+json';
    script.setAttribute('data-bc-trail', '');
    script.append(text);
    document.head.append(script);
  }
};
