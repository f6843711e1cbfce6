import '../features/compat/xhtml.js';
import { addFeatures } from '../elements/feature.js';
import { USUAL_FEATURES } from '../features/all.js';

export { BcCrumb } from '../elements/crumb.js';
export { BcTrail } from '../elements/trail.js';
export type { BcTrailEventMap } from '../elements/events.js';

addFeatures(...USUAL_FEATURES);
