import { html, nothing } from 'lit/html.js';
import type { Item } from './item.js';
import { hiddenRange, type Scene } from './scene.js';

// The build strips line breaks and their indentation from these templates.
// Each entry is one flat template, since every nested one adds to the time to mount.

export const trailTemplate = (scene: Scene): unknown => {
  const { host, items, extras, hidden, open } = scene;
  const { list, reverse, separator } = host;
  const [from, to] = hiddenRange(scene, hidden);
  const inOrder = <T>(parts: T[]): T[] => (reverse ? parts.reverse() : parts);
  const ownSign = extras?.get('separator');

  const sign = (): unknown => ownSign?.cloneNode(true) ?? separator;
  const hasSigns = ownSign || separator !== '';

  // A separator goes with the crumb nearer the root, so no width depends on what is hidden.
  const entry = ({ link, shown, written }: Item, kind: unknown, withSign?: unknown): unknown => {
    const text = shown === written ? nothing : shown;
    if (withSign) {
      return link
        ? html`<li part="item" class=${kind}><a><slot>${text}</slot></a><div part="separator" aria-hidden="true">${sign()}</div></li>`
        : html`<li part="item" class=${kind}><span><slot>${text}</slot></span><div part="separator" aria-hidden="true">${sign()}</div></li>`;
    }
    return link
      ? html`<li part="item" class=${kind}><a><slot>${text}</slot></a></li>`
      : html`<li part="item" class=${kind}><span><slot>${text}</slot></span></li>`;
  };

  // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
  const entries = items.map((item, i) => {
    if (i >= from && i < to) return open ? nothing : entry(item, 'hidden', hasSigns);
    return items[i + 1] ? entry(item, nothing, hasSigns) : entry(item, 'last');
  });

  const listed = open
    ? inOrder(items.slice(from, to)).map((item) => entry(item, 'listed'))
    : nothing;
  const more = hidden
    ? html`
        <li part="item" class="more">
          <button part="overflow-button" popovertarget="menu" aria-expanded=${!!open} aria-label=${scene.menuLabel}>…</button>
          <ol part="overflow-menu" id="menu" role="list" popover>${listed}</ol>
          ${hasSigns ? html`<div part="separator" aria-hidden="true">${sign()}</div>` : nothing}
        </li>
      `
    : nothing;

  // Every hidden range touches this index, so the button never has to move.
  const rest = inOrder(entries.splice(hiddenRange(scene, 0)[0]));
  const all = inOrder([inOrder(entries), more, rest]);

  const affix = (name: 'pretext' | 'posttext'): unknown =>
    (extras?.get(name) || host[name]) &&
    html`<span part=${name}><slot name=${name}>${host[name]}</slot></span>`;

  const modes = [
    host.overflow,
    reverse && 'reverse',
    host.capitalize && 'capitalize',
    scene.squeezed && 'squeezed',
    !ownSign && !separator && 'usual',
  ];
  // Safari takes the role from a list without markers, unless it is spelled out.
  // Styles go in through the property, which needs no permission from a CSP.
  return (
    items[0] &&
    html`
    <nav part="nav" aria-label=${scene.label} .style=${scene.fullSize || nothing}>
      <div class="row ${modes.filter(Boolean).join(' ')}">
        ${affix('pretext')}
        ${
          list === 'ul'
            ? html`<ul part="list" class="list" role="list">${all}</ul>`
            : html`<ol part="list" class="list" role=${list === 'inline' ? 'none' : 'list'}>${all}</ol>`
        }
        ${affix('posttext')}
      </div>
    </nav>
  `
  );
};
