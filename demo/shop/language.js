import { messages, text } from './messages.js';

const KEY = 'shop-language';

const select = document.querySelector('select');

function apply(lang) {
  Object.assign(document.documentElement, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' });
  select.value = lang;
  select.ariaLabel = text('language');
  document.querySelector('[type=search]').ariaLabel = text('search');
  document.querySelector('form button').textContent = text('search');
}

/** Where storage is blocked, the choice lasts as long as the page. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Gives the page the language that the visitor chose last, and calls `onChange` at each new choice. */
export function followLanguage(onChange) {
  const stored = withStorage((storage) => storage.getItem(KEY));
  apply(Object.hasOwn(messages, stored) ? stored : 'en');
  select.addEventListener('change', () => {
    withStorage((storage) => storage.setItem(KEY, select.value));
    apply(select.value);
    onChange();
  });
}
