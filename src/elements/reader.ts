import type { ReactiveController } from 'lit';
import { Page } from '../core/address/page.js';
import { site } from '../core/options/settings.js';
import { ELEMENT_WORDS, WORD_MARKS } from '../core/output/present.js';
import { fromStack, resolve } from '../core/resolve/resolve.js';
import { locationOf } from './dom.js';
import { toItem } from './item.js';
import { readChildren } from './markup.js';
import { reportMissingFeatures } from './missing-features.js';
import { EMPTY_SNAPSHOT, type Snapshot } from './snapshot.js';
import type { View } from './view.js';

export interface Reader extends ReactiveController {
  read(): Snapshot;
}

/** Takes a trail from its sources to a snapshot: gather, resolve, revise, present. */
export function readerFor(view: View): Reader {
  const { host, behaviours, reports, markup } = view;
  const update = (): void => host.requestUpdate();
  let leaveStack: (() => void) | undefined;

  return {
    read() {
      if (!host.isConnected) return EMPTY_SNAPSHOT;
      const { stack, separator } = host;
      leaveStack?.();
      leaveStack = stack.subscribe(update);
      site.listeners.add(update);

      markup.forget();
      const { markup: children, slotted } = readChildren(host, reports.report);
      const sign = slotted.separator;
      const draft: { -readonly [K in keyof Snapshot]: Snapshot[K] } = {
        ...EMPTY_SNAPSHOT,
        slotted,
        address: host.ownerDocument.URL,
        words: {
          label: host.getAttribute(WORD_MARKS.label) || ELEMENT_WORDS.label,
          more: host.getAttribute(WORD_MARKS.more) || ELEMENT_WORDS.more,
        },
        sources: { markup: children, stack: fromStack(stack) },
        separator: sign
          ? { key: sign.outerHTML, make: () => sign.cloneNode(true) }
          : separator === ''
            ? undefined
            : (separator ?? ''),
      };
      const take = (step: 'gather' | 'revise' | 'present'): void => {
        for (const behaviour of behaviours)
          if (behaviour[step]) Object.assign(draft, behaviour[step](draft));
      };

      take('gather');
      reportMissingFeatures(view, draft);
      draft.context ??= {
        page: new Page(locationOf(host.ownerDocument)),
        report: reports.report,
        match: host.match,
      };
      draft.usualTrail = draft.trail = resolve(draft.sources, draft.context);
      take('revise');
      draft.items = draft.trail.map((resolved) => toItem(resolved, host));
      take('present');
      reports.endUpdate();
      return draft;
    },

    /** Lets go, so that the trail can be collected. */
    hostDisconnected() {
      leaveStack?.();
      site.listeners.delete(update);
    },
  };
}
