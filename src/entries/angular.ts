export { Breadcrumbs } from '../frameworks/angular/breadcrumbs.js';
