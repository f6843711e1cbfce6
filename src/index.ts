import 'lit';

export * from './core.js';
export { nameCrumb } from './core/name-crumb.js';
export * from './elements.js';
export type {} from './elements/define.js';

import { defineElements } from './elements/define.js';

defineElements();
