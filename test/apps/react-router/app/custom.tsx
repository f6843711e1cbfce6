import { Breadcrumbs } from 'bc-trail/react-router';
import { ITEMS } from '../../projects';

export default function Custom() {
  return <Breadcrumbs id="custom" items={ITEMS} renderCrumb={({ label }) => <b>{label}</b>} />;
}
