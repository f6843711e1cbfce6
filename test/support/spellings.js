export const SITE = {
  cafe: { label: 'Coffee', href: '/café/' },
  docs: { label: 'Manual', href: '/caf%C3%A9/docs/index.html' },
  page: { label: 'Leaf', href: '/café/docs/a b' },
};

const SEGMENTS = ['café', 'docs', 'a b'];

const percentEncode = (text) =>
  [...new TextEncoder().encode(text)].map((byte) => `%${byte.toString(16)}`).join('');

/** Generates a page of `SITE`: its label, its plain address, and another spelling of that. */
export function spellings(fc) {
  const spell = fc.constantFrom(
    (name) => name,
    encodeURIComponent,
    percentEncode,
    (name) => name.normalize('NFD'),
    (name) => `${name};id=15`,
    (name) => `${name}/`,
  );
  const ending = fc.constantFrom(
    '',
    '/',
    '/index.html',
    '/INDEX.HTM',
    '/index.php',
    '/index.jsp;jsessionid=1',
    '/Default.aspx',
    '#notes',
  );
  return fc.tuple(fc.array(spell, { minLength: 1, maxLength: 3 }), ending).map(([ways, end]) => ({
    label: Object.values(SITE)[ways.length - 1].label,
    plain: `/${SEGMENTS.slice(0, ways.length).join('/')}`,
    spelt: `/${ways.map((way, i) => way(SEGMENTS[i])).join('/')}${end}`,
  }));
}
