import { updateTrails } from './core/settings.js';
import { extensions } from './elements/extensions.js';
import { recall, rememberClick, wayHere } from './elements/remembered.js';

extensions.recall = recall;
if (globalThis.document) {
  // Now, since a page without a trail must use up a stored way too.
  wayHere();
  // Capturing, to come before routers.
  addEventListener('click', rememberClick, true);
}
updateTrails();
