import { BcCrumb, BcTrail, configure, CrumbStack } from './lite.js';
import { scriptGlobal } from './script-global.js';

scriptGlobal({ BcCrumb, BcTrail, configure, CrumbStack });
