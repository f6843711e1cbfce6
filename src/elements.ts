export { BcCrumb } from './elements/crumb.js';
export { BcTrail } from './elements/trail.js';

import './features/all.js';
import './features/keep-query-option.js';

export type { BcTrailEventMap } from './elements/events.js';
