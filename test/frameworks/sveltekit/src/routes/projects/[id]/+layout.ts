import { fetchProject } from '../../../../../projects';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = async ({ params: { id } }) => ({
  labels: { [`/projects/${id}`]: (await fetchProject(id)).name },
});
