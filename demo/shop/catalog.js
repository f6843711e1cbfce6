// Names are message keys.
const garden = { id: 'garden' };
const tools = { id: 'tools', parent: garden };
const saws = { id: 'saws', parent: tools };

export const categories = [garden, tools, saws];

export const products = [
  { id: 'folding-saw', category: saws },
  { id: 'bow-saw', category: saws },
  { id: 'spade', category: tools },
];

/** Answers a little later, as a server would. */
export async function find(list, id) {
  await new Promise((resolve) => setTimeout(resolve, 120));
  const found = list.find((item) => item.id === id);
  if (!found) throw new Error(`There is no "${id}".`);
  return found;
}
