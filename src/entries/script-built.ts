import '../features/built.js';
