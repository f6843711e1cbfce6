import '../features/structured-data.js';
