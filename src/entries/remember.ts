import '../features/compat/xhtml.js';
import { addFeatures } from '../elements/feature.js';
import { Remember } from '../features/history/remember.js';
import { Resolver } from '../features/resolve/resolver.js';

Remember.start();
addFeatures(Resolver, Remember);
