import '../features/json-sitemap.js';
