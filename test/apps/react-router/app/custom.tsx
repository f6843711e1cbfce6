import { Breadcrumbs, useBreadcrumbs } from 'bc-trail/react-router';
import { Link } from 'react-router';
import { ITEMS, OPTIONS } from '../../projects';

export default function Custom() {
  const { crumbs, jsonLd } = useBreadcrumbs(OPTIONS);
  return (
    <>
      <Breadcrumbs id="custom" items={ITEMS} renderCrumb={({ label }) => <b>{label}</b>} />
      <p id="mine" data-list={jsonLd}>
        {crumbs.map(({ label, to }, i) =>
          to ? (
            <Link key={i} to={to}>
              {label}
            </Link>
          ) : (
            <i key={i}>{label}</i>
          ),
        )}
      </p>
    </>
  );
}
