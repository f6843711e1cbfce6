import './features/all.js';
import './lite.js';

export * from './core.js';
export * from './elements.js';
