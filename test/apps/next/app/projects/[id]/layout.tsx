import Link from 'next/link';
import { notFound } from 'next/navigation';
import { getProject } from '../data';

export default async function Layout({ params, children }: LayoutProps<'/projects/[id]'>) {
  if (!(await getProject((await params).id))) notFound();
  return (
    <div>
      <Link id="tab" href="/projects/42/settings/members">
        Members
      </Link>{' '}
      <Link id="other" href="/projects/7">
        Gemini
      </Link>
      {children}
    </div>
  );
}
