import { index, prefix, route } from '@react-router/dev/routes';

export default [
  index('./page.tsx'),
  route('custom', './custom.tsx'),
  route('projects', './projects.tsx'),
  route(
    'projects/:id',
    './project.tsx',
    prefix('settings', [route('members', './page.tsx', { id: 'members' })]),
  ),
];
