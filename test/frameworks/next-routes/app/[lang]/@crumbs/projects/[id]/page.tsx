import { Breadcrumbs } from 'bc-trail/next';
import { getProject } from '../../../projects/data';

export const generateStaticParams = () => [{ id: '1' }];

export default async function Crumbs({ params }: PageProps<'/[lang]/projects/[id]'>) {
  const { lang, id } = await params;
  const { name } = await getProject(id);
  return <Breadcrumbs labels={{ [`/${lang}/projects/${id}`]: name }} />;
}
