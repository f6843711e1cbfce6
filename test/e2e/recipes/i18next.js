import { configure } from 'bc-trail';
import i18next from 'i18next';

function translate(key, values, lng) {
  if (!i18next.isInitialized) return undefined;
  return i18next.t(key, {
    lng,
    replace: values, // so that no parameter is taken for an option
    count: values.count,
    defaultValue: key,
    interpolation: { escapeValue: false }, // the trail shows labels as text
  });
}

// Trails follow `lang`, and look their labels up again after each `configure`.
function update() {
  if (i18next.language) document.documentElement.lang = i18next.language;
  configure({ translate });
}

function start() {
  i18next.store.on('added', update);
  update();
}

i18next.on('languageChanged loaded', update);
if (i18next.isInitialized) start();
else i18next.on('initialized', start);
