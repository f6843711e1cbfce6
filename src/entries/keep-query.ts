import { addFeatures } from '../elements/feature.js';
import { KeepQuery } from '../features/history/keep-query.js';

addFeatures(KeepQuery.start());
