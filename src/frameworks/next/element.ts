// One module for all that follows hydration: Next's bundlers would repeat what several chunks share.
import { addFeatures } from '../../elements/feature.js';
import { USUAL_FEATURES } from '../../features/all.js';
import { KeepQuery } from '../../features/history/keep-query.js';

export { browserTools } from '../model/browser-tools.js';

addFeatures(...USUAL_FEATURES, KeepQuery.start());
