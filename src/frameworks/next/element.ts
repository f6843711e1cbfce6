// One module for all that follows hydration: Next's bundlers would repeat what several chunks share.
import '../../entries/index.js';
import '../../entries/keep-query.js';

export { browserTools } from '../model/browser-tools.js';
