import '../features/compat/xhtml.js';
import { addFeatures } from '../elements/feature.js';
import { StructuredData } from '../features/head/structured-data.js';

addFeatures(StructuredData);
