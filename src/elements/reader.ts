import type { ReactiveController } from 'lit';
import { ELEMENT_WORDS, WORD_MARKS } from '../core/present.js';
import { fromStack } from '../core/resolved.js';
import { site } from '../core/settings.js';
import type { CrumbStack } from '../core/stack.js';
import type { Filling } from './box.js';
import { toItem } from './item.js';
import type { MarkupSource } from './markup.js';
import { EMPTY_SNAPSHOT, type Snapshot } from './snapshot.js';
import type { View } from './view.js';

function separatorOf(text: string | undefined, own: Element | undefined): Filling | undefined {
  if (own) return { key: own.outerHTML, make: () => own.cloneNode(true) };
  return text === '' ? undefined : (text ?? '');
}

/** Takes a trail from its sources to a snapshot: gather, resolve, revise, present. */
export class Reader implements ReactiveController {
  readonly #view: View;
  readonly #markup: MarkupSource;
  readonly #update: () => void;
  #subscriptions: (() => void)[] = [];
  #stack?: CrumbStack;

  constructor(view: View, markup: MarkupSource) {
    const { host } = view;
    this.#view = view;
    this.#markup = markup;
    this.#update = () => host.requestUpdate();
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
      separator: separatorOf(host.separator, markup.extras.separator),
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
    this.#subscriptions = stack
      ? [stack.subscribe(this.#update), site.subscribe(this.#update)]
      : [];
  }
}
