import { perDocument, windowOf } from '../dom.js';

/** A constructed stylesheet only works in the document that it was made for. */
const sheetsOf = perDocument(() => new Map<string, CSSStyleSheet>());

/** Adds a stylesheet to a root, once. Unlike a `<style>`, it needs no permission from a CSP. */
export function adoptStyles(root: Document | ShadowRoot, css: string): void {
  const adopted = root.adoptedStyleSheets;
  // The DOMs of test runners lack these, and draw nothing anyway. Nor does a document without a window.
  if (!adopted || !(root.ownerDocument ?? root).defaultView) return;
  const sheets = sheetsOf(root);
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new (windowOf(root).CSSStyleSheet)();
    // In a layer, so that the rules of the page or of a subclass win.
    sheet.replaceSync(`@layer bc-trail{${css}}`);
    sheets.set(css, sheet);
  }
  if (!adopted.includes(sheet)) adopted.push(sheet);
}
