import type { FeatureClass } from '../elements/feature.js';
import { CopyAsLine } from './compat/copy.js';
import { PageTitle } from './head/page-title.js';
import { StructuredData } from './head/structured-data.js';
import { Affixes } from './presentation/affixes/index.js';
import { CrumbMenus } from './presentation/crumb-menus/index.js';
import { Icons } from './presentation/icons/index.js';
import { LabelText } from './presentation/label-text/index.js';
import { OverflowModes } from './presentation/overflow-modes/index.js';
import { PageLook } from './presentation/page-look/index.js';
import { CrumbSelection } from './presentation/selection/index.js';
import { Resolver } from './resolve/resolver.js';

/** The features that come with `bc-trail`. */
export const USUAL_FEATURES: readonly FeatureClass[] = [
  OverflowModes,
  CrumbSelection,
  Resolver,
  Affixes,
  LabelText,
  Icons,
  CrumbMenus,
  PageLook,
  CopyAsLine,
  StructuredData,
  PageTitle,
];
