// Written by the build, from the table of options.
import { Directive, input } from '@angular/core';
import type { TrailProps } from '../model/props.js';

/** A template may give a flag or a number as the text of an attribute. */
type OrText<T> = T | (T extends boolean ? '' : T extends number ? `${number}` : never);

@Directive()
export abstract class TrailInputs {
  readonly label = input<OrText<TrailProps['label']>>();
  readonly separator = input<OrText<TrailProps['separator']>>();
  readonly list = input<OrText<TrailProps['list']>>();
  readonly linkCurrent = input<OrText<TrailProps['linkCurrent']>>();
  readonly currentType = input<OrText<TrailProps['currentType']>>();
  readonly maxItems = input<OrText<TrailProps['maxItems']>>();
  readonly keepStart = input<OrText<TrailProps['keepStart']>>();
  readonly keepEnd = input<OrText<TrailProps['keepEnd']>>();
  readonly pretext = input<OrText<TrailProps['pretext']>>();
  readonly posttext = input<OrText<TrailProps['posttext']>>();
  readonly url = input<OrText<TrailProps['url']>>();
  readonly base = input<OrText<TrailProps['base']>>();
  readonly routing = input<OrText<TrailProps['routing']>>();
  readonly match = input<OrText<TrailProps['match']>>();
  readonly auto = input<OrText<TrailProps['auto']>>();
  readonly literal = input<OrText<TrailProps['literal']>>();
  readonly labels = input<OrText<TrailProps['labels']>>();
  readonly labelFrom = input<OrText<TrailProps['labelFrom']>>();
  readonly src = input<OrText<TrailProps['src']>>();
  readonly overflow = input<OrText<TrailProps['overflow']>>();
  readonly maxLength = input<OrText<TrailProps['maxLength']>>();
  readonly truncate = input<OrText<TrailProps['truncate']>>();
  readonly homeIcon = input<OrText<TrailProps['homeIcon']>>();
  readonly hideCurrent = input<OrText<TrailProps['hideCurrent']>>();
  readonly hideSingle = input<OrText<TrailProps['hideSingle']>>();
  readonly reverse = input<OrText<TrailProps['reverse']>>();
  readonly capitalize = input<OrText<TrailProps['capitalize']>>();
  readonly structuredData = input<OrText<TrailProps['structuredData']>>();
  readonly pageTitle = input<OrText<TrailProps['pageTitle']>>();
  readonly keepQuery = input<OrText<TrailProps['keepQuery']>>();
  readonly keepParams = input<OrText<TrailProps['keepParams']>>();
  readonly items = input<OrText<TrailProps['items']>>();
  readonly sitemap = input<OrText<TrailProps['sitemap']>>();
  readonly guess = input<OrText<TrailProps['guess']>>();
  readonly upgrade = input<OrText<TrailProps['upgrade']>>();
  readonly context = input<OrText<TrailProps['context']>>();
  readonly lang = input<OrText<TrailProps['lang']>>();
}
