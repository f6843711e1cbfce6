import { configure } from 'bc-trail';
import 'bc-trail/json-sitemap';
import { locales } from 'bc-trail/locales';
import { EXAMPLES } from './examples.js';

configure({ messages: locales });

// The examples link to pages that do not exist.
document.querySelector('main').addEventListener('click', (event) => {
  if (event.composedPath().some(({ href }) => href)) event.preventDefault();
});

for (const [title, code] of Object.entries(EXAMPLES)) {
  const section = document.createElement('section');
  section.innerHTML = '<h2></h2><div class="example"><div class="live"></div><pre></pre></div>';
  section.querySelector('h2').textContent = title;
  section.querySelector('pre').textContent = code;
  // Unlike innerHTML, this runs the example's script.
  section.querySelector('.live').append(document.createRange().createContextualFragment(code));
  // Landmarks on one page need names that differ.
  section.querySelector('bc-trail').setAttribute('label', title);
  document.querySelector('main').append(section);
}
