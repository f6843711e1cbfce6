import { error } from '@sveltejs/kit';
import { crumb } from 'bc-trail/sveltekit';
import { fetchProject } from '../../../../../projects';

export async function load({ params }) {
  const project = (await fetchProject(params.id)) ?? error(404);
  return { project, ...crumb('/projects/:id', project.name) };
}
