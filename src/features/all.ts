// The features of `bc-trail`. Within a step, they take their turns in this order.
import './resolve/index.js';
import './affixes/index.js';
import './overflow-modes/index.js';
import './label-text/index.js';
import './print/index.js';
import './page-look/index.js';
import './copy.js';
import './structured-data.js';
import './page-title.js';
import './keep-query-option.js';
