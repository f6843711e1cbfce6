import { cache } from 'react';
import { fetchProject } from '../../../projects';

/** A page and its trail share one request. */
export const getProject = cache(fetchProject);
