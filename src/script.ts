import './json-sitemap.js';
import './remember.js';
import { BcCrumb, BcTrail, configure, CrumbStack, defineSitemap } from './index.js';
import { locales } from './locales.js';

configure({ messages: locales });

// A second copy of the script leaves the first in charge, whose classes are the registered ones.
(globalThis as { BcTrail?: unknown }).BcTrail ??= {
  BcCrumb,
  BcTrail,
  configure,
  CrumbStack,
  defineSitemap,
};
