'use client';
import { Breadcrumbs } from 'bc-trail/next';
import { ITEMS } from '../../../projects';

export default function Custom() {
  return <Breadcrumbs id="custom" items={ITEMS} renderCrumb={({ label }) => <b>{label}</b>} />;
}
