import Link from 'next/link';

export default () => (
  <Link id="slow" href="/slow/1" prefetch={false}>
    Slow
  </Link>
);
