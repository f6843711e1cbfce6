import { Breadcrumbs, type Labels } from 'bc-trail/next';
import { fetchProject, siblings } from '../../../../projects';

import { getProject } from '../../projects/data';
import { slowName } from '../../slow/gate';

const labels: Labels = {
  '/slow/:id': slowName,
  '/projects/:id': async ({ params }) => (await getProject(params.id))?.name ?? 'Project',
  '/teams/:id': async ({ params }) => (await fetchProject(params.id))?.name ?? 'Team',
  '/teams': { href: null, menu: siblings },
  '/projects/:id/settings': { href: null }, // it has no page
};

export default function Crumbs({ params }: Partial<PageProps<'/[...path]'>>) {
  return (
    <Breadcrumbs
      params={params}
      labels={labels}
      renderCrumb={({ label }) => <em>{label}</em>}
      keepQuery
      structuredData
      url="https://shop.example"
    />
  );
}
