import { Link } from 'react-router';

export default () => (
  <p>
    <Link id="filter" to="/projects?status=open">
      Open
    </Link>{' '}
    <Link id="item" to="/projects/42">
      Apollo
    </Link>
  </p>
);
