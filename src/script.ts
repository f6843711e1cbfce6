import './json-sitemap.js';
import './remember.js';
import { BcCrumb, BcTrail, configure, CrumbStack, defineSitemap } from './index.js';
import { locales } from './locales.js';

configure({ messages: locales });

// A second copy of the script leaves the first in charge, whose classes are the registered ones.
// An element with the id "BcTrail" is no such copy, so only an own property counts.
if (!Object.hasOwn(globalThis, 'BcTrail'))
  Object.assign(globalThis, {
    BcTrail: { BcCrumb, BcTrail, configure, CrumbStack, defineSitemap },
  });
