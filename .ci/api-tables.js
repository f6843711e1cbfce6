const code = (text) => (text ? `\`${text}\`` : '');

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map(
      (cells) =>
        `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`,
    )
    .join('\n');

const named = (title, entries = []) =>
  table(
    [title, 'Meaning'],
    entries.map(({ name, description }) => [code(name) || '(default)', description]),
  );

/** Markdown tables, by names such as "bc-trail attributes". */
export function apiTables(manifest) {
  const tables = {};
  for (const {
    tagName,
    attributes,
    members,
    events,
    slots,
    cssParts,
    cssProperties = [],
  } of manifest.modules[0].declarations) {
    const plain = members.filter(({ attribute }) => !attribute);
    Object.assign(tables, {
      [`${tagName} attributes`]: named('Attribute', attributes),
      [`${tagName} members`]: named(
        'Member',
        plain.map((member) => ({
          ...member,
          name: member.name + (member.kind === 'method' ? '()' : ''),
        })),
      ),
      [`${tagName} events`]: named('Event', events),
      [`${tagName} slots`]: named('Slot', slots),
      [`${tagName} parts`]: named('Part', cssParts),
      [`${tagName} custom properties`]: table(
        ['Property', 'Default', 'Meaning'],
        cssProperties.map((one) => [code(one.name), one.default, one.description]),
      ),
    });
  }
  return tables;
}
