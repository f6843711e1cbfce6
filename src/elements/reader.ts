import type { ReactiveController } from 'lit';
import { ELEMENT_WORDS, WORD_MARKS } from '../core/present.js';
import { fromStack } from '../core/resolved.js';
import { site } from '../core/settings.js';
import type { CrumbStack } from '../core/stack.js';
import { toItem } from './item.js';
import type { MarkupSource } from './markup.js';
import { EMPTY_SNAPSHOT, type Snapshot } from './snapshot.js';
import type { View } from './view.js';

/** Takes a trail from its sources to a snapshot: gather, resolve, revise, present. */
export class Reader implements ReactiveController {
  readonly #view: View;
  readonly #markup: MarkupSource;
  #subscriptions: (() => void)[] = [];
  #stack?: CrumbStack;

  constructor(view: View, markup: MarkupSource) {
    this.#view = view;
    this.#markup = markup;
  }

  read(): Snapshot {
    const { host, behaviours, reports } = this.#view;
    const { stack, ownerDocument } = host;
    if (!host.isConnected) return EMPTY_SNAPSHOT;
    if (stack !== this.#stack) this.#follow(stack);

    const markup = this.#markup.read(reports.report);
    const draft = {
      ...EMPTY_SNAPSHOT,
      ...markup,
      address: ownerDocument.URL,
      words: {
        label: host.getAttribute(WORD_MARKS.label) || ELEMENT_WORDS.label,
        more: host.getAttribute(WORD_MARKS.more) || ELEMENT_WORDS.more,
      },
      sources: [...markup.sources, ...fromStack(stack)],
      separator: host.separator === '' ? undefined : (host.separator ?? ''),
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
  }

  /** Lets go of the stack, so that the trail can be collected. */
  hostDisconnected(): void {
    this.#follow();
  }

  #follow(stack?: CrumbStack): void {
    for (const leave of this.#subscriptions) leave();
    this.#stack = stack;
    const update = (): void => this.#view.host.requestUpdate();
    this.#subscriptions = stack ? [stack.subscribe(update), site.subscribe(update)] : [];
  }
}
