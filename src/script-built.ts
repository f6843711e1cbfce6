import './features/built.js';
