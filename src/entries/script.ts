import { BcCrumb, BcTrail } from './elements.js';
import './json-sitemap.js';
import './remember.js';
import './keep-query.js';
import { configure, CrumbStack, defineSitemap, nameCrumb } from './index.js';
import { locales } from './locales.js';
import { scriptGlobal } from './script-global.js';

const shared = scriptGlobal({ BcCrumb, BcTrail, CrumbStack });
// A second copy must not undo the page's own messages.
if (!shared.defineSitemap) {
  configure({ messages: locales });
  Object.assign(shared, { configure, defineSitemap, nameCrumb });
}
