// A route handler and a page have modules of their own, and share only the global object.
const waiting = ((globalThis as { waiting?: (() => void)[] }).waiting ??= []);

/** Answers only once the test has asked for `/slow/answer`. */
export const slowName = () => new Promise<string>((resolve) => waiting.push(() => resolve('Late')));

export const answer = () => waiting.splice(0).forEach((resolve) => resolve());
