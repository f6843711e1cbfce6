// The translations are model-written.
const TEXTS = {
  home: ['Home', 'Startseite', 'الرئيسية'],
  garden: ['Garden', 'Garten', 'الحديقة'],
  tools: ['Tools', 'Werkzeug', 'أدوات'],
  saws: ['Saws', 'Sägen', 'مناشير'],
  'folding-saw': ['Folding saw', 'Klappsäge', 'منشار قابل للطي'],
  'bow-saw': ['Bow saw', 'Bügelsäge', 'منشار قوسي'],
  spade: ['Spade', 'Spaten', 'مجرفة'],
  rake: ['Rake', 'Rechen', 'مشط الحديقة'],
  welcome: [
    'Tools for the whole gardening year',
    'Werkzeug für das ganze Gartenjahr',
    'أدوات لكل مواسم الحديقة',
  ],
  about: [
    'Hardened steel on an ash handle, made to be sharpened and passed on.',
    'Gehärteter Stahl am Eschengriff, zum Nachschärfen und Weitergeben.',
    'فولاذ مقوّى بمقبض من خشب الدردار، صُنع ليدوم.',
  ],
  add: ['Add to basket', 'In den Korb', 'أضف إلى السلة'],
  basket: ['In the basket', 'Im Korb', 'في السلة'],
  way: [
    'Open one of these: its trail remembers that you came this way.',
    'Öffnen Sie eines: Der Pfad merkt sich Ihren Weg.',
    'افتح أحدها: سيتذكر المسار طريقك.',
  ],
  byPrice: ['Cheapest first', 'Günstigste zuerst', 'الأرخص أولاً'],
  unsorted: ['Any order', 'Unsortiert', 'أي ترتيب'],
  nothing: ['Nothing here.', 'Nichts gefunden.', 'لا يوجد شيء هنا.'],
  reviews: ['Reviews', 'Testberichte', 'مراجعات'],
  search: ['Search', 'Suchen', 'بحث'],
  language: ['Language', 'Sprache', 'اللغة'],
  missing: ['Not found', 'Nicht gefunden', 'غير موجود'],
  noPage: ['There is no such page.', 'Diese Seite gibt es nicht.', 'هذه الصفحة غير موجودة.'],
  loading: ['Loading…', 'Wird geladen …', 'جارٍ التحميل…'],
  allotment: ['For the allotment', 'Für den Schrebergarten', 'لقطعة الأرض'],
  gift: ['A gift', 'Ein Geschenk', 'هدية'],
  pruning: ['Winter pruning', 'Winterschnitt', 'تقليم الشتاء'],
  results: ['Search: {words}', 'Suche: {words}', 'بحث: {words}'],
  orders: ['Orders', 'Bestellungen', 'الطلبات'],
  order: ['Order {id}', 'Bestellung {id}', 'الطلب {id}'],
};

export const messages = Object.fromEntries(
  ['en', 'de', 'ar'].map((locale, i) => [
    locale,
    Object.fromEntries(Object.entries(TEXTS).map(([key, texts]) => [key, texts[i]])),
  ]),
);

/** A message in the page's language. */
export const text = (key, values = {}) =>
  messages[document.documentElement.lang][key].replace(/{(\w+)}/g, (_, name) => values[name]);
