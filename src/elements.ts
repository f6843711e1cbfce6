import './features/all.js';

export { BcCrumb } from './elements/crumb.js';
export { BcTrail } from './elements/trail.js';

export type { BcTrailEventMap } from './elements/events.js';
