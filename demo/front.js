import { configure } from 'bc-trail';
import 'bc-trail/json-sitemap';
import { locales } from 'bc-trail/locales';
import 'examples-tailwind.css';
import { html, render } from 'lit';
import { codeBlock } from './code-block.js';
import { EXAMPLES } from './examples.js';
import { keepClicks, makeResizable } from './stage.js';

configure({ messages: locales });
keepClicks(document.querySelector('main'));
makeResizable(document.querySelector('.stage'), 520);

// Unlike innerHTML, this runs the example's script.
const live = (code) => document.createRange().createContextualFragment(code);

const example = ({ title, text, code }) =>
  html`<article class="example">
    <div>
      <h3>${title}</h3>
      <p>${text}</p>
      <div class="live">${live(code)}</div>
    </div>
    ${codeBlock(code)}
  </article>`;

render(EXAMPLES.map(example), document.querySelector('#examples'));
