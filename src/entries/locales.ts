import type { Messages } from '../core/options/settings.js';

const strings = (
  label: string,
  home: string,
  more: string,
  page: string,
  loading: string,
): Messages => ({ bc: { label, home, more, page, loading } });

/** The built-in strings by locale, for `configure({ messages })`. They are model-written. */
export const locales = {
  ar: strings('مسار التنقل', 'الرئيسية', 'المزيد', 'الصفحة {number}', 'جارٍ التحميل'),
  de: strings('Navigationspfad', 'Startseite', 'Mehr', 'Seite {number}', 'Wird geladen'),
  es: strings('Ruta de navegación', 'Inicio', 'Más', 'Página {number}', 'Cargando'),
  fr: strings('Fil d’Ariane', 'Accueil', 'Plus', 'Page {number}', 'Chargement'),
  he: strings('נתיב ניווט', 'דף הבית', 'עוד', 'עמוד {number}', 'בטעינה'),
  it: strings('Percorso', 'Home', 'Altro', 'Pagina {number}', 'Caricamento'),
  ja: strings('パンくずリスト', 'ホーム', 'その他', '{number}ページ', '読み込み中'),
  ko: strings('탐색 경로', '홈', '더 보기', '{number}페이지', '불러오는 중'),
  nl: strings('Kruimelpad', 'Home', 'Meer', 'Pagina {number}', 'Laden'),
  pl: strings('Ścieżka', 'Strona główna', 'Więcej', 'Strona {number}', 'Wczytywanie'),
  pt: strings('Trilha de navegação', 'Início', 'Mais', 'Página {number}', 'Carregando'),
  ru: strings('Навигация', 'Главная', 'Ещё', 'Страница {number}', 'Загрузка'),
  sv: strings('Brödsmulor', 'Hem', 'Mer', 'Sida {number}', 'Läser in'),
  tr: strings('Gezinti yolu', 'Ana sayfa', 'Diğer', 'Sayfa {number}', 'Yükleniyor'),
  zh: strings('导航路径', '首页', '更多', '第 {number} 页', '加载中'),
  'zh-Hant': strings('導覽路徑', '首頁', '更多', '第 {number} 頁', '載入中'),
};
