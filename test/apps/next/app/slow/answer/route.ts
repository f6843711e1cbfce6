import { answer } from '../gate';

export function POST() {
  answer();
  return new Response();
}
