import { parse } from 'parse5';

const walk = (node) => [node, ...(node.childNodes ?? []).flatMap(walk)];

const textOf = (node) =>
  walk(node)
    .map(({ value }) => value ?? '')
    .join('');

/** The elements that a parser makes of `html` in a page's body. */
export function elementsOf(html) {
  const body = walk(parse(`<!doctype html><body>${html}`)).find(
    ({ tagName }) => tagName === 'body',
  );
  return walk(body)
    .slice(1)
    .filter(({ nodeName }) => nodeName !== '#text')
    .map((node) => ({
      tag: node.nodeName,
      text: textOf(node),
      attributes: Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value])),
    }));
}
