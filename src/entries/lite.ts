import '../features/compat/xhtml.js';
import { defineElements } from '../elements/define.js';

export { configureLite as configure } from '../core/options/configure-lite.js';
export { CrumbStack } from '../core/crumb/stack.js';
export { BcCrumb } from '../elements/crumb.js';
export { BcTrail } from '../elements/trail.js';
export type {} from '../elements/define.js';

defineElements();
