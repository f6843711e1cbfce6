import { mistake } from './errors.js';

/** `JSON.parse`, with an error that says what to write. `explain` may know better than the parser why not. */
export function parseJson(
  text: string,
  where: string,
  wanted: string,
  explain?: (text: string) => string | undefined,
): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    const cause = explain?.(text) ?? `its syntax is wrong (${(error as SyntaxError).message})`;
    throw mistake(`${where} is not JSON: ${cause}. Write ${wanted}.`);
  }
}
