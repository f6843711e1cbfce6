import { data, Link, Outlet } from 'react-router';
import { fetchProject, type Project } from '../../projects';
import type { Route } from './+types/project';

export const handle = { crumb: (project: Project) => project.name };

export async function loader({ params }: Route.LoaderArgs) {
  const project = await fetchProject(params.id);
  if (!project) throw data(null, 404);
  return project;
}

export default () => (
  <div>
    <Link id="tab" to="/projects/42/settings/members">
      Members
    </Link>{' '}
    <Link id="other" to="/projects/7">
      Gemini
    </Link>
    <Outlet />
  </div>
);
