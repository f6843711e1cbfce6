import { html, nothing } from 'lit';
import { iconOf } from '../../../core/crumb/look.js';
import type { ResolvedCrumb } from '../../../core/crumb/types.js';
import { show, spread } from '../../../elements/directives.js';
import { classNames } from '../../../elements/dom.js';
import type { IconNodes } from '../icons/icon-nodes.js';

/** What an open menu shows. */
export interface MenuContent {
  readonly items: readonly ResolvedCrumb[];
  /** Says that it loads, has failed or is empty. */
  readonly status: string;
  readonly icons: IconNodes;
}

function itemTemplate(
  { crumb, url, given }: ResolvedCrumb,
  index: number,
  icons: IconNodes,
): unknown {
  const { label, current, disabled } = crumb;
  const icon = icons.at(index, iconOf(given.init));
  const shared = {
    part: classNames('menu-item', current && 'selected', disabled && 'disabled'),
    'aria-current': current && 'true',
  };
  const classes = classNames('listed', icon && 'with-icon');
  const href = /^[/#]/.test(crumb.href ?? '') ? crumb.href : url?.href;
  const content = html`<bdi ${show(label)}></bdi>${icon ?? nothing}`;
  return url && !disabled
    ? html`<li class=${classes}><a .crumb=${crumb} ${spread({ href, ...given.init.attributes, ...shared })}>${content}</a></li>`
    : html`<li class=${classes}><span ${spread(shared)}>${content}</span></li>`;
}

/** A crumb's button and its menu, which has content only while it is open. */
export const menuTemplate = (
  id: string,
  subject: string,
  name: string,
  content: MenuContent | undefined,
): unknown =>
  html`<button part="menu-button" popovertarget=${id} aria-expanded=${!!content} aria-label=${name}></button
    ><div part="menu" id=${id} class="menu" popover .subject=${subject}
      ><div part="menu-status" role="status" ${show(content?.status ?? '')}></div
      >${
        content?.items.length
          ? html`<ul role="list" aria-label=${name}>${content.items.map((item, i) => itemTemplate(item, i, content.icons))}</ul>`
          : nothing
      }</div
    >`;
