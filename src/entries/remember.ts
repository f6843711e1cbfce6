import '../features/remember/index.js';
