import './elements.js';
import { defineElements } from './elements/define.js';

export * from './elements.js';
export * from './core.js';
export { nameCrumb } from './core/name-crumb.js';
export type {} from './elements/define.js';

defineElements();
