import { isElement, rootOf } from '../../elements/dom.js';

/** Copies what each `<use href="#id">` refers to, since a reference cannot leave a shadow root. */
function copySprites(content: Element, page: Document | ShadowRoot): void {
  for (const use of content.querySelectorAll('use')) {
    const href = use.getAttribute('href') ?? use.getAttribute('xlink:href');
    const sprite = href?.startsWith('#') && page.getElementById(href.slice(1));
    if (!sprite) continue;
    const definitions = use.ownerDocument.createElementNS(use.namespaceURI, 'defs');
    definitions.append(sprite.cloneNode(true));
    use.before(definitions);
  }
}

function copySheet({ ownerNode, disabled }: CSSStyleSheet): Node[] {
  return isElement(ownerNode) && !disabled ? [ownerNode.cloneNode(true)] : [];
}

/**
 * Readies an icon for the trail's shadow root, which the page's classes do not reach. If it has
 * classes, as an icon font does, it gets a root of its own with the page's stylesheets.
 */
export function withPageStyles(content: Node, host: Element): Node {
  if (!isElement(content)) return content;
  const page = rootOf(host);
  copySprites(content, page);
  if (!content.matches('[class]') && !content.querySelector('[class]')) return content;

  const wrapper = host.ownerDocument.createElement('span');
  // Stylesheets with `:host` rules would otherwise give it a font and a background.
  wrapper.style.cssText = 'all: unset; display: flex; align-items: center';
  const root = wrapper.attachShadow({ mode: 'open' });
  root.append(...[...(page.styleSheets ?? [])].flatMap(copySheet), content);
  if (page.adoptedStyleSheets) root.adoptedStyleSheets = [...page.adoptedStyleSheets];
  if (content.localName === 'bdi')
    content.style.cssText = 'display: flex; align-items: center; gap: 0.35em';
  return wrapper;
}
