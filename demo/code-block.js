import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';
import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

for (const [name, language] of Object.entries({ css, javascript, xml }))
  hljs.registerLanguage(name, language);

async function copy(button, code) {
  try {
    await navigator.clipboard.writeText(code);
    button.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(button.closest('.code').querySelector('code'));
    button.textContent = 'Selected';
  }
  setTimeout(() => (button.textContent = 'Copy'), 1500);
}

/** Highlighted code under a caption, with a button that copies it. */
export const codeBlock = (code, caption = 'HTML', language = 'xml') =>
  html`<div class="code">
    <p>${caption} <button type="button" aria-live="polite" @click=${({ target }) => copy(target, code)}>Copy</button></p>
    <pre><code>${unsafeHTML(hljs.highlight(code, { language }).value)}</code></pre>
  </div>`;
