import { menuOf } from '../../../core/crumb/look.js';
import type { ResolvedCrumb } from '../../../core/crumb/types.js';
import { builtInMessage } from '../../../core/messages/messages.js';
import { resolveMenu } from '../../../core/resolve/menu.js';
import type { PageRules } from '../../../core/resolve/page-rules.js';
import { Feature } from '../../../elements/feature.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import iconStyles from '../icons/styles.css?inline';
import { IconNodes } from '../icons/icon-nodes.js';
import styles from './styles.css?inline';
import { menuTemplate, type MenuContent } from './template.js';

const STATUS = { pending: 'loading', failed: 'failed', done: 'empty' } as const;

/** The field `menu`: a drop-down beside a crumb. */
export class CrumbMenus extends Feature {
  static readonly id = 'crumb-menus';
  static readonly styles = iconStyles + styles;

  readonly #icons = new IconNodes(this.host);
  /** By subject, the menus whose function has run. Asking for them in each update keeps their answers. */
  #loaded = new Map<string, { menu: unknown; context: unknown }>();

  override present({ shown, trail, words, context }: Snapshot): Partial<Snapshot> {
    const rules = context as PageRules;
    const earlier = this.#loaded;
    this.#loaded = new Map();
    return {
      shown: shown.map((item, index) => {
        const resolved = trail[index]!;
        const menu = menuOf(resolved.given.init);
        if (!menu) return item;
        // A name that arrives late, or another place in the row, does not make it another menu.
        const subject = `${resolved.scope?.place} ${rules.page.id} ${rules.page.locale}`;
        const isOpen = [...this.view.openMenus.values()].includes(subject);
        const last = earlier.get(subject);
        const isLoaded = last?.menu === menu && last.context === rules.page.context;
        const content = isOpen || isLoaded ? this.#read(resolved, subject, rules) : undefined;
        const name = `${item.crumb.label}, ${words.more}`;
        return {
          ...item,
          addition: () =>
            menuTemplate(`menu-${index}`, subject, name, isOpen ? content : undefined),
        };
      }),
    };
  }

  override hostRefreshed(): void {
    this.#loaded.clear();
  }

  #read(resolved: ResolvedCrumb, subject: string, rules: PageRules): MenuContent {
    const { state, value: items = [] } = resolveMenu(resolved, rules);
    const { menu } = resolved.given.init;
    // After a failure, the next opening tries again.
    if (typeof menu === 'function' && state !== 'failed')
      this.#loaded.set(subject, { menu, context: rules.page.context });
    const status = items.length
      ? ''
      : builtInMessage(STATUS[state], rules.page.locale, rules.report);
    return { items, status, icons: this.#icons };
  }
}
