import { CONTENT_CHANGES } from './dom.js';
import type { OptionsElement } from './options-element.js';

export interface MarkupWatcher {
  /** Says that all changes so far have been read. */
  forget(): void;
  /** Makes changes to the author's nodes that the trail must not answer. */
  quietly(change: () => void): void;
}

/** Has a trail update whenever the page changes its markup. */
export function watchMarkup(host: OptionsElement): MarkupWatcher {
  // The trail's options announce themselves, and its class or style are no news.
  const isNews = ({ target, attributeName }: MutationRecord): boolean =>
    target !== host || /^(role|aria-label|data-bc-|$)/.test(attributeName ?? '');
  const onChanges = (records: MutationRecord[]): void => {
    if (records.some(isNews)) host.requestUpdate();
  };
  const observer = new MutationObserver(onChanges);
  observer.observe(host, { ...CONTENT_CHANGES, attributes: true });

  return {
    forget: () => observer.takeRecords(),
    quietly(change) {
      onChanges(observer.takeRecords());
      change();
      observer.takeRecords();
    },
  };
}
