import type { ReactiveController } from 'lit';
import { site } from '../core/options/settings.js';
import { ELEMENT_WORDS, WORD_MARKS } from '../core/output/present.js';
import { fromStack } from '../core/resolve/resolved.js';
import { toItem } from './item.js';
import { readChildren } from './markup.js';
import { checkOptions } from './missing-features.js';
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
      const { sources, extras } = readChildren(host, reports.report);
      checkOptions(view, { sources, extras });
      const draft = {
        ...EMPTY_SNAPSHOT,
        extras,
        address: host.ownerDocument.URL,
        words: {
          label: host.getAttribute(WORD_MARKS.label) || ELEMENT_WORDS.label,
          more: host.getAttribute(WORD_MARKS.more) || ELEMENT_WORDS.more,
        },
        sources: [...sources, ...fromStack(stack)],
        separator: separator === '' ? undefined : (separator ?? ''),
      };
      const take = (step: 'gather' | 'resolve' | 'revise' | 'present'): void => {
        for (const behaviour of behaviours)
          if (behaviour[step]) Object.assign(draft, behaviour[step](draft));
      };

      take('gather');
      take('resolve');
      draft.usualTrail = draft.trail;
      take('revise');
      draft.items = draft.trail.map((resolved) => toItem(resolved, host));
      take('present');
      reports.endRound();
      return draft;
    },

    /** Lets go, so that the trail can be collected. */
    hostDisconnected() {
      leaveStack?.();
      site.listeners.delete(update);
    },
  };
}
