import type { Route } from '../model/route.js';

// Next's bundlers fill these in, on the server and in the browser.
export const BASE_PATH = process.env.__NEXT_ROUTER_BASEPATH ?? '';
const TRAILING_SLASH = !!process.env.__NEXT_TRAILING_SLASH;

export const SPELLING: Pick<Route, 'root' | 'ending'> = {
  root: TRAILING_SLASH ? `${BASE_PATH}/` : BASE_PATH || '/',
  ending: TRAILING_SLASH ? '/' : undefined,
};
