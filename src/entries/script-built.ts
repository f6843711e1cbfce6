import { addFeatures } from '../elements/feature.js';
import { BuiltPages } from '../features/compat/built-pages.js';

addFeatures(BuiltPages);
