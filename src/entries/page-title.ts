import '../features/page-title.js';
