import { separatorOf } from '../crumb/look.js';
import type { Attributes, ResolvedCrumb } from '../crumb/types.js';
import type { ErrorHandler } from '../errors/errors.js';
import { builtInMessage } from '../messages/messages.js';
import { attributeFor, optionsWhere, type TrailOptions } from '../options/table.js';
import {
  ELEMENT_WORDS,
  GUESS_ATTRIBUTE,
  ICON_ATTRIBUTE,
  PLACEHOLDER_ATTRIBUTE,
  WORD_ATTRIBUTES,
} from './present.js';

const PASSED_ON = optionsWhere(({ resolves }) => !resolves).map((name) => ({
  name,
  attribute: attributeFor(name),
}));

/** The attributes that have `<bc-trail>` show a trail that was resolved elsewhere. */
export function trailAttributes(
  trail: readonly ResolvedCrumb[],
  options: TrailOptions,
): Attributes {
  const attributes: Record<string, Attributes[string]> = {
    match: trail.some(({ crumb }) => crumb.current) ? undefined : 'none',
  };
  for (const { name, attribute } of PASSED_ON) {
    const value = options[name];
    if (value !== undefined && typeof value !== 'object') attributes[attribute] = value;
  }
  return attributes;
}

/** The same for one of its `<bc-crumb>` elements. */
export const crumbAttributes = (
  { crumb, given, provisional, pending, guessed }: ResolvedCrumb,
  linked: boolean,
  isLast: boolean,
  usesHead: boolean,
): Attributes => ({
  // A crumb shown as text still needs its address, for `crumbs` and structured data.
  href: linked ? undefined : crumb.href,
  key: crumb.key,
  disabled: crumb.disabled,
  separator: separatorOf(given.init),
  // Left off the last crumb, so that crumbs added in the browser can take over.
  current: crumb.current && !isLast,
  [PLACEHOLDER_ATTRIBUTE]: provisional,
  [GUESS_ATTRIBUTE]: usesHead && guessed,
  'aria-busy': pending && 'true',
});

/** For the element around a crumb's icon. An icon that stands alone has the label as its name. */
export const iconAttributes = (label: string, isAlone: boolean): Attributes => ({
  [ICON_ATTRIBUTE]: true,
  ...(isAlone ? { role: 'img', 'aria-label': label, title: label } : { 'aria-hidden': 'true' }),
});

/** Makes `<bc-trail>` a landmark before its upgrade, and passes on the words that lite lacks. */
export function landmarkAttributes(
  isLandmark: boolean,
  ownName: string | undefined,
  locale: string,
  report: ErrorHandler,
): Attributes {
  const label = builtInMessage('label', locale, report);
  const more = builtInMessage('more', locale, report);
  return {
    role: isLandmark ? 'navigation' : undefined,
    'aria-label': isLandmark ? ownName || label : undefined,
    [WORD_ATTRIBUTES.label]: label,
    [WORD_ATTRIBUTES.more]: more === ELEMENT_WORDS.more ? undefined : more,
  };
}
