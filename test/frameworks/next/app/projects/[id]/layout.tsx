import { fetchProject } from '../../../../projects';
import { CrumbName } from '../crumb-name';

export default async function Layout({ params, children }: LayoutProps<'/projects/[id]'>) {
  const { id } = await params;
  const project = await fetchProject(id);
  return (
    <>
      <CrumbName path={`/projects/${id}`} label={project.name} />
      {children}
    </>
  );
}
