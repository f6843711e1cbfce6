import { addFeatures } from '../elements/feature.js';
import { PageTitle } from '../features/head/page-title.js';

addFeatures(PageTitle);
