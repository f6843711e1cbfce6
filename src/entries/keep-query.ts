import '../features/keep-query.js';
