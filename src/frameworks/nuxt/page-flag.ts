/** In a route's `meta`: its page calls `useCrumb`. */
export const NAMES_ITSELF = 'callsUseCrumb';
