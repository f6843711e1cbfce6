import type { Messages } from '../core/options/settings.js';

const strings = (
  label: string,
  home: string,
  more: string,
  page: string,
  loading: string,
  notFound: string,
): Messages => ({ bc: { label, home, more, page, loading, notFound } });

/** The built-in strings by locale, for `configure({ messages })`. They are model-written. */
export const locales = {
  ar: strings('مسار التنقل', 'الرئيسية', 'المزيد', 'الصفحة {number}', 'جارٍ التحميل', 'غير موجود'),
  de: strings(
    'Navigationspfad',
    'Startseite',
    'Mehr',
    'Seite {number}',
    'Wird geladen',
    'Nicht gefunden',
  ),
  es: strings(
    'Ruta de navegación',
    'Inicio',
    'Más',
    'Página {number}',
    'Cargando',
    'No encontrado',
  ),
  fr: strings('Fil d’Ariane', 'Accueil', 'Plus', 'Page {number}', 'Chargement', 'Introuvable'),
  he: strings('נתיב ניווט', 'דף הבית', 'עוד', 'עמוד {number}', 'בטעינה', 'לא נמצא'),
  it: strings('Percorso', 'Home', 'Altro', 'Pagina {number}', 'Caricamento', 'Non trovato'),
  ja: strings(
    'パンくずリスト',
    'ホーム',
    'その他',
    '{number}ページ',
    '読み込み中',
    '見つかりません',
  ),
  ko: strings('탐색 경로', '홈', '더 보기', '{number}페이지', '불러오는 중', '찾을 수 없음'),
  nl: strings('Kruimelpad', 'Home', 'Meer', 'Pagina {number}', 'Laden', 'Niet gevonden'),
  pl: strings(
    'Ścieżka',
    'Strona główna',
    'Więcej',
    'Strona {number}',
    'Wczytywanie',
    'Nie znaleziono',
  ),
  pt: strings(
    'Trilha de navegação',
    'Início',
    'Mais',
    'Página {number}',
    'Carregando',
    'Não encontrado',
  ),
  ru: strings('Навигация', 'Главная', 'Ещё', 'Страница {number}', 'Загрузка', 'Не найдено'),
  sv: strings('Brödsmulor', 'Hem', 'Mer', 'Sida {number}', 'Läser in', 'Hittades inte'),
  tr: strings('Gezinti yolu', 'Ana sayfa', 'Diğer', 'Sayfa {number}', 'Yükleniyor', 'Bulunamadı'),
  zh: strings('导航路径', '首页', '更多', '第 {number} 页', '加载中', '未找到'),
  'zh-Hant': strings('導覽路徑', '首頁', '更多', '第 {number} 頁', '載入中', '找不到'),
};
