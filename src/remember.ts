import { addExtensions } from './elements/extensions.js';
import { RememberedTrails } from './elements/remember/remembered-trails.js';

if (globalThis.document) addExtensions({ rememberedTrails: new RememberedTrails() });
