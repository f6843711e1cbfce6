import { crumb } from 'bc-trail/sveltekit';

export const load = () => crumb('/component/:id', 'Apollo');
