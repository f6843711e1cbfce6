import Link from 'next/link';

export default () => (
  <Link id="deeper" href="/slow/1/deeper">
    The slow page
  </Link>
);
