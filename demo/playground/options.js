import manifest from '../../custom-elements.json';
import { attributeFor, OPTIONS } from '../../src/core/options/table.ts';

const GROUPS = {
  'Too little room': 'overflow max-items keep-start keep-end max-length truncate',
  Look: 'separator home-icon pretext posttext reverse capitalize hide-single',
  'The current crumb': 'link-current hide-current match current-type',
  'From the address': 'auto literal labels url base routing label-from src keep-query keep-params',
  'For machines': 'label list structured-data page-title',
};

const { attributes } = manifest.modules[0].declarations.find(
  ({ tagName }) => tagName === 'bc-trail',
);

/** Each attribute with its description and its row of the table of options, by its name. */
export const ATTRIBUTES = new Map(
  Object.entries(OPTIONS).map(([property, option]) => {
    const name = attributeFor(property);
    return [name, { ...attributes.find((one) => one.name === name), option }];
  }),
);

export const groups = Object.entries(GROUPS).map(([title, names]) => ({
  title,
  attributes: names.split(' ').map((name) => ATTRIBUTES.get(name)),
}));

/** The sentence with which the element would refuse a value, if it would. */
export function refusalOf(name, value) {
  try {
    ATTRIBUTES.get(name).option.parse(value, '<bc-trail>', name);
    return undefined;
  } catch (error) {
    return error.message;
  }
}
