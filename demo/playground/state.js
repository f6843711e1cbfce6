// What the visitor has chosen. It lives in the address, so Back, reload and a shared link keep it.

export const defaultState = () => ({
  attributes: {},
  crumbs: [
    { label: 'Home', href: '/' },
    { label: 'Garden', href: '/garden' },
    { label: 'Hand tools', href: '/garden/tools' },
    { label: 'Saws and blades', href: '/garden/tools/saws' },
    { label: 'Folding saw, 21 cm', href: '/garden/tools/saws/folding' },
  ],
});

const isText = (value) => typeof value === 'string';

export function loadState() {
  try {
    const { attributes, crumbs } = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    const texts = [
      ...Object.values(attributes),
      ...crumbs.flatMap(({ label, href }) => [label, href]),
    ];
    if (texts.every(isText)) return { attributes, crumbs };
  } catch {
    // The address has no state, or one that was cut short.
  }
  return defaultState();
}

export const saveState = (state) =>
  history.replaceState(null, '', `#${encodeURIComponent(JSON.stringify(state))}`);
