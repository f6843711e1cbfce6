import '../features/compat/xhtml.js';
import './core.js';
import '../features/all.js';
import { BcCrumb } from '../elements/crumb.js';
import { BcTrail } from '../elements/trail.js';

export { BcCrumb, BcTrail };
export type { BcTrailEventMap } from '../elements/events.js';
