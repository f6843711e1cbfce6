import { parseUrl } from '../../../core/address/address.js';
import { classNames, isElement, rootOf, windowOf } from '../../../elements/dom.js';
import { adoptStyles } from '../../../elements/styles/adopt.js';
import iconStyles from './icon.css?inline';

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

/** Each of the page's sheets, as one that a shadow root can adopt. */
const copies = new WeakMap<CSSStyleSheet, CSSStyleSheet>();

/** From its rules: a copy of its element would ask for a file again, and lack rules from scripts. */
function copySheet(sheet: CSSStyleSheet, host: Element): CSSStyleSheet {
  const { cssRules, href, media } = sheet;
  let copy = copies.get(sheet);
  if (copy?.cssRules.length === cssRules.length) return copy;
  const css = Array.from(cssRules, (rule) => ('styleSheet' in rule ? '' : rule.cssText)).join('');
  copy = new (windowOf(host).CSSStyleSheet)({ media: media.mediaText });
  copy.replaceSync(
    css.replace(/url\("([^"#][^"]*)"/g, (typed, url: string) =>
      href ? `url("${parseUrl(url, href)}"` : typed,
    ),
  );
  copies.set(sheet, copy);
  return copy;
}

/** The classes and data of a trail's ancestors, which rules such as `.dark *` ask for. */
export function themeOf(host: Element): Record<string, string> {
  const theme: Record<string, string> = {};
  for (let at: Element | null = host; at; at = at.parentElement)
    for (const { name, value } of at.attributes)
      if (/^(class|data-)/.test(name)) theme[name] = classNames(theme[name], value);
  return theme;
}

/**
 * Readies an icon for the trail's shadow root, which the page's classes do not reach. If it has
 * classes, as an icon font does, it gets a root of its own with the page's stylesheets.
 */
export function withPageStyles<Content extends Node>(
  content: Content,
  host: Element,
): Content | Element {
  if (!isElement(content)) return content;
  const page = rootOf(host);
  copySprites(content, page);
  if (!content.matches('[class]') && !content.querySelector('[class]')) return content;

  const wrapper = host.ownerDocument.createElement('span');
  const ancestors = host.ownerDocument.createElement('bc-page');
  const root = wrapper.attachShadow({ mode: 'open' });
  for (const [name, value] of Object.entries(themeOf(host))) ancestors.setAttribute(name, value);
  ancestors.append(content);
  root.append(ancestors);
  const add = (sheet: CSSStyleSheet | null | undefined): void => {
    try {
      if (!sheet || sheet.disabled) return;
      for (const rule of sheet.cssRules) add((rule as Partial<CSSImportRule>).styleSheet);
      root.adoptedStyleSheets?.push(copySheet(sheet, host));
    } catch {
      // The rules of another origin cannot be read.
      root.append(
        Object.assign(host.ownerDocument.createElement('link'), {
          rel: 'stylesheet',
          href: sheet?.href,
        }),
      );
    }
  };
  for (const sheet of [...(page.styleSheets ?? []), ...(page.adoptedStyleSheets ?? [])]) add(sheet);
  adoptStyles(root, iconStyles);
  return wrapper;
}
