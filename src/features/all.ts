// The features of `bc-trail`. Within a step, they take their turns in this order.
import './overflow-modes/index.js';
import './selection/index.js';
import './resolve/index.js';
import './affixes/index.js';
import './label-text/index.js';
import './print/index.js';
import './page-look/index.js';
import './open-drop-down/index.js';
import './current-state.js';
import './document-routers.js';
import './strays.js';
import './copy.js';
import './structured-data.js';
import './page-title.js';
