// The translations are model-written.
const TEXTS = {
  home: ['Home', 'Startseite', 'الرئيسية'],
  garden: ['Garden', 'Garten', 'الحديقة'],
  tools: ['Tools', 'Werkzeug', 'أدوات'],
  saws: ['Saws', 'Sägen', 'مناشير'],
  'folding-saw': ['Folding saw', 'Klappsäge', 'منشار قابل للطي'],
  'bow-saw': ['Bow saw', 'Bügelsäge', 'منشار قوسي'],
  spade: ['Spade', 'Spaten', 'مجرفة'],
  reviews: ['Reviews', 'Testberichte', 'مراجعات'],
  search: ['Search: {words}', 'Suche: {words}', 'بحث: {words}'],
  orders: ['Orders', 'Bestellungen', 'الطلبات'],
  order: ['Order {id}', 'Bestellung {id}', 'الطلب {id}'],
};

export const messages = Object.fromEntries(
  ['en', 'de', 'ar'].map((locale, i) => [
    locale,
    Object.fromEntries(Object.entries(TEXTS).map(([key, texts]) => [key, texts[i]])),
  ]),
);
