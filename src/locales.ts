import type { Messages } from './core/settings.js';

const strings = (label: string, home: string, more: string): Messages => ({
  bc: { label, home, more },
});

/** The built-in strings by locale, for `configure({ messages })`. They are model-written. */
export const locales = {
  ar: strings('مسار التنقل', 'الرئيسية', 'المزيد'),
  de: strings('Navigationspfad', 'Startseite', 'Mehr'),
  es: strings('Ruta de navegación', 'Inicio', 'Más'),
  fr: strings('Fil d’Ariane', 'Accueil', 'Plus'),
  he: strings('נתיב ניווט', 'דף הבית', 'עוד'),
  it: strings('Percorso', 'Home', 'Altro'),
  ja: strings('パンくずリスト', 'ホーム', 'その他'),
  ko: strings('탐색 경로', '홈', '더 보기'),
  nl: strings('Kruimelpad', 'Home', 'Meer'),
  pl: strings('Ścieżka', 'Strona główna', 'Więcej'),
  pt: strings('Trilha de navegação', 'Início', 'Mais'),
  ru: strings('Навигация', 'Главная', 'Ещё'),
  sv: strings('Brödsmulor', 'Hem', 'Mer'),
  tr: strings('Gezinti yolu', 'Ana sayfa', 'Diğer'),
  zh: strings('导航路径', '首页', '更多'),
};
