// Ids are message keys too. A picture is SVG path data in a box of 120 by 80: wood, then steel.
const garden = { id: 'garden' };
const tools = { id: 'tools', parent: garden };
const saws = { id: 'saws', parent: tools };

export const categories = [garden, tools, saws];

export const products = [
  {
    id: 'folding-saw',
    category: saws,
    price: 24,
    picture: [
      'M10 60q-4-8 4-12l38-16 6 13-36 18q-8 3-12-3',
      'M52 32 110 14l2 5-5 6-3-2-4 6-3-2-4 6-3-2-4 6-3-2-4 6-3-2-4 6-3-2-4 5-7-3z',
    ],
  },
  {
    id: 'bow-saw',
    category: saws,
    price: 18.5,
    picture: [
      'M12 62V38q0-20 24-20h34q26 0 40 44h-7Q90 25 70 25H36q-17 0-17 14v23z',
      'M16 56h90v5l-5 4-5-4-5 4-5-4-5 4-5-4-5 4-5-4-5 4-5-4-5 4-5-4-5 4-5-4-5 4-5-4-5 4-5-4z',
    ],
  },
  {
    id: 'spade',
    category: tools,
    price: 39,
    picture: ['M8 28h6v9h62v6H14v9H8z', 'M68 36h10V25h24q12 3 12 15t-12 15H78V44H68z'],
  },
  {
    id: 'rake',
    category: tools,
    price: 27,
    picture: ['M6 38h84v5H6z', 'M88 14h24v4H94v8h18v4H94v8h18v4H94v8h18v4H94v8h18v4H88z'],
  },
];

/** Each with how long the server takes to find it, so that answers come out of order. */
export const orders = [
  { id: '1042', name: 'allotment', items: [products[0], products[2]], delay: 1500 },
  { id: '1043', name: 'gift', items: [products[3]], delay: 300 },
  { id: '1044', name: 'pruning', items: [products[0], products[1]], delay: 800 },
];

/** Stands in for a request to a server. It gives nothing for an unknown id. */
export async function fetchOrder(id) {
  const order = orders.find((one) => one.id === id);
  await new Promise((resolve) => setTimeout(resolve, order?.delay ?? 300));
  return order;
}

export const categoryWith = (id) => categories.find((one) => one.id === id);

export const productWith = (id) => products.find((one) => one.id === id);

/** What the visitor has searched for. */
export const wordsIn = (url) => url.searchParams.get('q')?.trim() ?? '';
