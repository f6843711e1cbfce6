import { OwnTrail } from '../own-trail';

export default function Page() {
  return <OwnTrail name="B" />;
}
