'use client';
import { nameCrumb } from 'bc-trail/next';
import Link from 'next/link';
import { useLayoutEffect, type ComponentProps } from 'react';

export const NextLink = (props: ComponentProps<typeof Link>) => <Link {...props} />;

export function CrumbName({ path, label }: { path: string; label?: string }) {
  useLayoutEffect(() => nameCrumb(path, label), [path, label]);
  return null;
}
