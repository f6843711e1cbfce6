import { locales } from '../core/messages/locales.js';
import '../features/compat/xhtml.js';
import { nameCrumb } from '../core/resolve/name-crumb.js';
import { configure, CrumbStack, defineSitemap } from './core.js';
import '../features/json-sitemap.js';
import '../features/all.js';
import { BcCrumb } from '../elements/crumb.js';
import '../features/remember/index.js';
import '../features/keep-query.js';
import { defineElements } from '../elements/define.js';
import { BcTrail } from '../elements/trail.js';
import { scriptGlobal } from './script-global.js';

defineElements();

const shared = scriptGlobal({ BcCrumb, BcTrail, CrumbStack });
// A second copy must not undo the page's own messages.
if (!shared.defineSitemap) {
  configure({ messages: locales });
  Object.assign(shared, { configure, defineSitemap, nameCrumb });
}
