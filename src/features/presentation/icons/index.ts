import { iconOf, showsOnlyIcon } from '../../../core/crumb/look.js';
import type { CrumbInit } from '../../../core/crumb/types.js';
import { Feature } from '../../../elements/feature.js';
import { restyled, withTooltip, type ShownCrumb } from '../../../elements/shown-crumb.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import houseStyles from './house.css?inline';
import { IconNodes } from './icon-nodes.js';
import styles from './styles.css?inline';

/** The text stays where it is, as the name. The stylesheet draws the house in front of it. */
function withHouse(item: ShownCrumb): ShownCrumb {
  const attributes = { ...withTooltip(item), part: `${item.attributes.part} home` };
  return restyled({ ...item, attributes }, 'house');
}

/** The fields `icon` and `iconOnly`, and `home-icon`. */
export class Icons extends Feature {
  static readonly id = 'icons';
  static readonly styles = styles + houseStyles;
  static readonly linkStyles = houseStyles;
  #nodes?: IconNodes;

  override present({ shown, trail }: Snapshot): Partial<Snapshot> | undefined {
    if (!this.host.homeIcon && !trail.some(({ given }) => given.init.icon)) return undefined;
    return { shown: shown.map((item, i) => this.#edit(item, trail[i]!.given.init, i)) };
  }

  #edit(item: ShownCrumb, init: CrumbInit, index: number): ShownCrumb {
    const isHome = index === 0 && this.host.homeIcon;
    const icon = (this.#nodes ??= new IconNodes(this.host)).at(index, iconOf(init));
    // A crumb with a picture or a control of its own keeps that.
    if (!icon) return isHome && !item.classes.includes('pieces') ? withHouse(item) : item;
    return isHome || showsOnlyIcon(init)
      ? restyled({ ...item, icon, attributes: withTooltip(item) }, 'with-icon icon-only')
      : restyled({ ...item, icon }, 'with-icon');
  }
}
