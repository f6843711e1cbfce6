export { BcCrumb } from './elements/crumb.js';
export { BcTrail } from './elements/trail.js';

import './features/all.js';

export type { BcTrailEventMap } from './elements/events.js';
