'use client';
import { nameCrumb } from 'bc-trail/next';
import { useLayoutEffect } from 'react';

// In a page or layout: <CrumbName path={`/projects/${id}`} label={project?.name} />
export function CrumbName({ path, label }: { path: string; label?: string }) {
  useLayoutEffect(() => nameCrumb(path, label), [path, label]);
  return null;
}
