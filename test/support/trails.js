export const labels = (crumbs) => [...crumbs].map(({ label }) => label);

export const links = (crumbs) => [...crumbs].map(({ label, href }) => `${label} ${href}`);

export const currentOf = (crumbs) => crumbs.find(({ current }) => current)?.label;

/** A promise that the test settles when it chooses. */
export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** Property tests repeat exactly. */
export const SEED = 20261220;
