export { Breadcrumbs } from '../frameworks/angular/breadcrumbs.js';

export { injectBreadcrumbs } from '../frameworks/angular/inject-trail.js';
