// Lit parses its templates in the page's document, and they are not well-formed XML. In XHTML, this
// has it use an HTML document. Lit looks for the hook as it loads, so this is imported before it.

interface TemplateClass {
  createElement(html: string): HTMLTemplateElement;
}

function parseAsHtml(Template: TemplateClass): void {
  const htmlDocument = document.implementation.createHTMLDocument();
  Template.createElement = (html) =>
    Object.assign(htmlDocument.createElement('template'), { innerHTML: html });
}

if (globalThis.document?.contentType?.includes('xml')) {
  const hooks = globalThis as Record<string, unknown>;
  hooks.litHtmlPolyfillSupport ??= parseAsHtml;
  hooks.litHtmlPolyfillSupportDevMode ??= parseAsHtml;
}

export {};
