// What `bc-trail/next` is in a Server Component.
export { nameCrumb } from '../core/resolve/name-crumb.js';
export { ServerBreadcrumbs as Breadcrumbs } from '../frameworks/next/server-breadcrumbs.js';

export { getBreadcrumbs } from '../frameworks/next/get-breadcrumbs.js';
