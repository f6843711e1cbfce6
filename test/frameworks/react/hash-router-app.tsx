import { createHashRouter, RouterProvider } from 'react-router';
import { routes } from './react-router-app';

export const inBrowser = () => <RouterProvider router={createHashRouter(routes)} />;
