import { createElement, useEffect, useState, type ReactElement, type RefObject } from 'react';
import { QUERY_ATTRIBUTE } from '../../core/output/present.js';
import { site } from '../../core/options/settings.js';
import { asksForPageLoad, isPlainClick } from '../../elements/clicks.js';
import { isLink } from '../../elements/dom.js';
import { HiddenLink, type LinkComponent } from './hidden-link.js';

export interface Router {
  /** What the router puts before a path: its base, or a `#`. */
  readonly prefix: string;
  /** To be rendered in the trail. */
  readonly helper: ReactElement | null;
}

/** Where a click leads, if it is for the router but would not reach it, or not with its query. */
function strayPath(event: MouseEvent, trail: Element, prefix: string): string | undefined {
  const link = event.composedPath().find(isLink);
  if (!link || event.defaultPrevented || !isPlainClick(event, link) || asksForPageLoad(link))
    return undefined;
  // The element makes the links of a remembered trail, and `keep-query` edits those of React.
  const isMade = trail.shadowRoot?.contains(link) && !site.settings.navigate;
  if (!isMade && !link.hasAttribute(QUERY_ATTRIBUTE)) return undefined;
  const root = new URL(`${prefix}/`, trail.ownerDocument.URL).href.slice(0, -1);
  const rest = link.href.slice(root.length);
  return link.href.startsWith(root) && /^([/?#]|$)/.test(rest)
    ? rest.replace(/^\/*/, '/')
    : undefined;
}

/** Learns how `link` spells addresses, unless that is `known`, and sends all the trail's clicks through it. */
export function useRouter(
  trail: RefObject<Element | null>,
  link: LinkComponent | undefined,
  known: string | undefined,
): Router {
  const [learnt, setLearnt] = useState<string>();
  const [clicked, setClicked] = useState<string>();
  const prefix = known ?? learnt ?? '';

  useEffect(() => {
    const element = trail.current;
    if (!link || !element) return undefined;
    const onClick = (event: Event): void => {
      const path = strayPath(event as MouseEvent, element, prefix);
      if (path === undefined) return;
      event.preventDefault();
      setClicked(path);
    };
    element.addEventListener('click', onClick);
    return () => element.removeEventListener('click', onClick);
  }, [trail, link, prefix]);

  if (link && (known ?? learnt) === undefined) {
    const onRendered = (anchor?: Element | null): void =>
      setLearnt(anchor?.getAttribute('href')?.replace(/\/?(\?.*)?$/, '') ?? '');
    return { prefix, helper: createElement(HiddenLink, { link, to: '/', onRendered }) };
  }
  if (link && clicked !== undefined) {
    const onRendered = (anchor?: HTMLElement | null): void => {
      anchor?.click();
      setClicked(undefined);
    };
    return {
      prefix,
      helper: createElement(HiddenLink, { key: clicked, link, to: clicked, onRendered }),
    };
  }
  return { prefix, helper: null };
}
