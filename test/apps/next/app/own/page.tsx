import { getBreadcrumbs } from 'bc-trail/next';
import { fetchProject } from '../../../projects';

export default async function Own() {
  const { crumbs } = await getBreadcrumbs({
    params: Promise.resolve({ path: ['projects', '7'] }),
    labels: { '/projects/:id': async ({ params }) => (await fetchProject(params.id))?.name ?? '' },
  });
  return <p>{crumbs.map(({ label, href }) => `${label}@${href ?? ''}`).join()}</p>;
}
