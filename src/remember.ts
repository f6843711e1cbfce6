import { updateTrails } from './core/settings.js';
import { extensions } from './elements/extensions.js';
import { recall, rememberClick } from './elements/remembered.js';

extensions.recall = recall;
// Capturing, to come before routers.
globalThis.addEventListener?.('click', rememberClick, true);
updateTrails();
