import Link from 'next/link';

export default () => (
  <p>
    <Link id="filter" href="/projects?status=open">
      Open
    </Link>{' '}
    <Link id="item" href="/projects/42">
      Apollo
    </Link>
  </p>
);
