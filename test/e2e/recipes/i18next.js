import { configure } from 'bc-trail';
import i18next from 'i18next';

configure({ translate: (key, values, lng) => i18next.t(key, { ...values, lng }) });

// Trails follow `lang`.
i18next.on('languageChanged', (lng) => (document.documentElement.lang = lng));
