const sheets: Record<string, CSSStyleSheet> = {};

/** Adds a stylesheet to a root, once. Unlike a `<style>`, it needs no permission from a CSP. */
export const adoptStyles = ({ adoptedStyleSheets }: DocumentOrShadowRoot, css: string): void => {
  if (!sheets[css]) (sheets[css] = new CSSStyleSheet()).replaceSync(css);
  if (!adoptedStyleSheets.includes(sheets[css])) adoptedStyleSheets.push(sheets[css]);
};
