/** In `crumb` and `last`, $ stands for the label and the address. */
const usual = (tag, attribute = 'href') => ({
  crumb: `<${tag} ${attribute}="/$">Page $</${tag}>`,
  last: `<${tag}>Page $</${tag}>`,
});

const ours = (name, script) => ({
  name,
  script,
  collapses: true,
  tag: 'bc-trail',
  ...usual('bc-crumb'),
});

const PLAIN = {
  name: 'Plain HTML',
  imports: [],
  tag: 'ol',
  head: '<style>ol{display:flex;list-style:none;padding:0}li+li::before{content:"›";padding:0 .5em}</style>',
  crumb: '<li><a href="/$">Page $</a></li>',
  last: '<li aria-current="page">Page $</li>',
};

/** Each as its own docs have it, with the least that must be imported for a styled breadcrumb. */
export const CONTENDERS = [
  PLAIN,
  {
    ...PLAIN,
    name: 'bc-trail, lite around plain HTML',
    script: '../../dist/bc-trail.lite.min.js',
    isWrapped: true,
  },
  ours('bc-trail, lite', '../../dist/bc-trail.lite.min.js'),
  ours('bc-trail, full', '../../dist/bc-trail.min.js'),
  {
    name: 'Shoelace',
    imports: ['breadcrumb', 'breadcrumb-item'].map(
      (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`,
    ),
    tag: 'sl-breadcrumb',
    ...usual('sl-breadcrumb-item'),
  },
  {
    name: 'Web Awesome',
    imports: ['breadcrumb', 'breadcrumb-item'].map(
      (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
    ),
    tag: 'wa-breadcrumb',
    ...usual('wa-breadcrumb-item'),
  },
  {
    name: 'Vaadin',
    collapses: true,
    imports: ['@vaadin/breadcrumbs'],
    tag: 'vaadin-breadcrumbs',
    ...usual('vaadin-breadcrumbs-item', 'path'),
  },
  {
    name: 'Spectrum',
    collapses: true,
    imports: ['sp-breadcrumbs', 'sp-breadcrumb-item'].map(
      (name) => `@spectrum-web-components/breadcrumbs/${name}.js`,
    ),
    tag: 'sp-breadcrumbs',
    attributes: 'max-visible-items="6"',
    ...usual('sp-breadcrumb-item'),
  },
  {
    name: 'UI5',
    collapses: true,
    imports: ['@ui5/webcomponents/dist/Breadcrumbs.js'],
    head: '<script data-ui5-config type="application/json">{"defaultFontLoading":false}</script>',
    tag: 'ui5-breadcrumbs',
    ...usual('ui5-breadcrumbs-item'),
  },
  {
    name: 'Carbon',
    imports: ['breadcrumb', 'breadcrumb-item', 'breadcrumb-link'].map(
      (name) => `@carbon/web-components/es/components/breadcrumb/${name}.js`,
    ),
    tag: 'cds-breadcrumb',
    crumb:
      '<cds-breadcrumb-item><cds-breadcrumb-link href="/$">Page $</cds-breadcrumb-link></cds-breadcrumb-item>',
    last: '<cds-breadcrumb-item><cds-breadcrumb-link is-currentpage>Page $</cds-breadcrumb-link></cds-breadcrumb-item>',
  },
  {
    name: 'Ionic',
    source: `
      import { initialize } from '@ionic/core/components';
      import { defineCustomElement as list } from '@ionic/core/components/ion-breadcrumbs.js';
      import { defineCustomElement as item } from '@ionic/core/components/ion-breadcrumb.js';
      initialize(); list(); item();`,
    tag: 'ion-breadcrumbs',
    ...usual('ion-breadcrumb'),
  },
];

/** The markup for crumbs with these labels; the final one is the current page. */
export const crumbsHtml = ({ crumb, last }, labels) =>
  labels
    .map((label, i) => (i === labels.length - 1 ? last : crumb).replaceAll('$', label))
    .join('');

export function trailHtml(contender, crumbs = 6) {
  const html = `<${contender.tag} ${contender.attributes ?? ''}>${crumbsHtml(contender, [...Array(crumbs).keys()])}</${contender.tag}>`;
  return contender.isWrapped ? `<bc-trail>${html}</bc-trail>` : html;
}
