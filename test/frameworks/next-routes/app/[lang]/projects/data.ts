import { fetchProject } from '../../../../projects';

export async function getProject(id: string) {
  'use cache';
  return fetchProject(id);
}
