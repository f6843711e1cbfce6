import { html, nothing } from 'lit/html.js';
import type { Item } from './item.js';
import { hiddenRange, type Scene } from './scene.js';

// The build strips line breaks and their indentation from these templates.

const body = ({ link, written, shown, short }: Item): unknown => {
  const cut = short && html`<bdi aria-hidden="true">${short}</bdi>`;
  const fallback = shown === written ? nothing : shown;
  return link
    ? html`<a>${cut}<slot>${fallback}</slot></a>`
    : html`<span>${cut}<slot>${fallback}</slot></span>`;
};

export const trailTemplate = (scene: Scene): unknown => {
  const { host, items, extras, hidden, open } = scene;
  const { list, reverse, separator } = host;
  const [from, to] = hiddenRange(scene, hidden);
  const inOrder = <T>(parts: T[]): T[] => (reverse ? parts.reverse() : parts);

  // A separator goes with the crumb nearer the root, so no width depends on what is hidden.
  const entry = (kind: string, content: unknown): unknown => {
    const sign = kind === 'last' ? '' : (extras?.get('separator')?.cloneNode(true) ?? separator);
    const after =
      sign === ''
        ? nothing
        : html`<div part="separator" class="sign ${sign ? (/\p{L}/u.test(separator ?? '') ? 'word' : '') : 'usual'}" aria-hidden="true">${sign}</div>`;
    return list === 'inline'
      ? html`<div part="item" class="item ${kind}">${content}${after}</div>`
      : html`<li part="item" class="item ${kind}">${content}${after}</li>`;
  };

  // Hidden crumbs keep their place, to be measured and printed, except while the menu shows them.
  const entries = items.map((item, i) => {
    const isHidden = i >= from && i < to;
    return isHidden && open
      ? nothing
      : entry(isHidden ? 'hidden' : items[i + 1] ? '' : 'last', body(item));
  });

  const inMenu = open && inOrder(items.slice(from, to)).map((item) => html`<li>${body(item)}</li>`);
  const more = hidden
    ? entry(
        'more',
        html`
        <button part="overflow-button" popovertarget="menu" aria-expanded=${!!open} aria-label=${scene.menuLabel}>…</button>
        <ol part="overflow-menu" id="menu" role="list" popover>${inMenu || nothing}</ol>
      `,
      )
    : nothing;

  // Every hidden range touches this index, so the button never has to move.
  const [buttonAt] = hiddenRange(scene, 0);
  const all = inOrder([
    inOrder(entries.slice(0, buttonAt)),
    more,
    inOrder(entries.slice(buttonAt)),
  ]);

  const affix = (name: 'pretext' | 'posttext'): unknown =>
    (extras?.get(name) || host[name]) &&
    html`<span part=${name}><slot name=${name}>${host[name]}</slot></span>`;

  const modes = [
    host.overflow,
    reverse && 'reverse',
    host.capitalize && 'capitalize',
    scene.squeezed && 'squeezed',
  ];
  // Safari takes the role from a list without markers, unless it is spelled out.
  return (
    items[0] &&
    html`
    <nav part="nav" aria-label=${scene.label}>
      <div class="row ${modes.filter(Boolean).join(' ')}">
        ${affix('pretext')}
        ${
          list === 'inline'
            ? html`<div part="list" class="list">${all}</div>`
            : list === 'ul'
              ? html`<ul part="list" class="list" role="list">${all}</ul>`
              : html`<ol part="list" class="list" role="list">${all}</ol>`
        }
        ${affix('posttext')}
      </div>
    </nav>
  `
  );
};
