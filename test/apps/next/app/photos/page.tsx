import Link from 'next/link';

export default () => (
  <Link id="photo" href="/photos/sunset">
    Sunset
  </Link>
);
