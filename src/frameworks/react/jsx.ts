import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { TrailOptions } from '../../core/options/table.js';
import type { BcCrumb } from '../../elements/crumb.js';
import type { BcTrailEventMap } from '../../elements/events.js';
import type { BcTrail } from '../../elements/trail.js';

type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

type Props<Element, Names extends keyof Element> = DetailedHTMLProps<
  HTMLAttributes<Element>,
  Element
> &
  Partial<Pick<Element, Names>>;

type TrailProps = Props<
  BcTrail,
  keyof TrailOptions | 'items' | 'stack' | 'context' | 'sitemap' | 'renderCrumb' | 'guess'
> & {
  [Name in keyof TrailOptions as Dashed<Name>]: TrailOptions[Name];
} & {
  [Type in keyof BcTrailEventMap as `on${Type}`]?: (event: BcTrailEventMap[Type]) => void;
};

type CrumbProps = Props<
  BcCrumb,
  | 'href'
  | 'current'
  | 'match'
  | 'only'
  | 'except'
  | 'i18n'
  | 'label'
  | 'target'
  | 'rel'
  | 'disabled'
  | 'separator'
  | 'menu'
>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React looks for JSX types here.
  namespace JSX {
    interface IntrinsicElements {
      'bc-trail': TrailProps;
      'bc-crumb': CrumbProps;
    }
  }
}
