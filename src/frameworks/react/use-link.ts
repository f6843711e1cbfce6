import { createElement, useState, type ReactElement } from 'react';
import type { Route } from '../model/route.js';
import { HiddenLink, type LinkComponent } from './hidden-link.js';

/** What a router's link component tells of its router. */
export interface LinkRouter extends Pick<Route, 'root' | 'navigate'> {
  /** To be rendered in the trail. */
  readonly helper: ReactElement | null;
}

/** Learns how `link` spells addresses, unless the `root` is known, and navigates by clicking one. */
export function useLink(link: LinkComponent | undefined, known: string | undefined): LinkRouter {
  const [learnt, setLearnt] = useState<string>();
  const [clicked, setClicked] = useState<string>();
  const root = known ?? learnt;
  if (!link) return { root: root ?? '/', helper: null };

  if (root === undefined) {
    const onRendered = (anchor?: Element | null): void => {
      const prefix = anchor?.getAttribute('href')?.replace(/\/?(\?.*)?$/, '') ?? '';
      setLearnt(prefix.includes('#') ? `${prefix}/` : prefix || '/');
    };
    return { root: '/', helper: createElement(HiddenLink, { link, to: '/', onRendered }) };
  }
  const onRendered = (anchor?: HTMLElement | null): void => {
    anchor?.click();
    setClicked(undefined);
  };
  const helper =
    clicked === undefined
      ? null
      : createElement(HiddenLink, { key: clicked, link, to: clicked, onRendered });
  return { root, navigate: setClicked, helper };
}
