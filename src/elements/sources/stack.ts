import type { ReactiveController } from 'lit';
import { usableItems } from '../../core/check-crumb.js';
import type { CrumbInit, SourceCrumb } from '../../core/crumb.js';
import { attempt } from '../../core/errors.js';
import { parseJson } from '../../core/json.js';
import { fromStack } from '../../core/resolved.js';
import type { CrumbStack } from '../../core/stack.js';
import { reportError } from '../events.js';
import type { OptionsElement } from '../options-element.js';

const WANTED = 'an array such as [{ "label": "Home", "href": "/" }]';

/** Reads `items` as an attribute. What is wrong in it is reported, and costs only itself. */
export function parseItems(json: string, host: Element): CrumbInit[] {
  const report = (error: unknown): void => reportError(host, error);
  if (!json.trim()) return [];
  const items = attempt(() => parseJson(json, 'The attribute items', WANTED), report);
  return items === undefined ? [] : usableItems(items, report);
}

/** The trail's stack, followed only while the trail is connected, so that it can be collected. */
export class StackSource implements ReactiveController {
  readonly #host: OptionsElement;
  #followed?: { readonly stack: CrumbStack; readonly leave: () => void };

  constructor(host: OptionsElement) {
    this.#host = host;
    host.addController(this);
  }

  read(): SourceCrumb[] {
    const { stack } = this.#host;
    if (stack !== this.#followed?.stack) {
      this.#followed?.leave();
      this.#followed = { stack, leave: stack.subscribe(() => this.#host.requestUpdate()) };
    }
    return fromStack(stack);
  }

  hostDisconnected(): void {
    this.#followed?.leave();
    this.#followed = undefined;
  }
}
