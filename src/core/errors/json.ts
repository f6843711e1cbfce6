import { mistake, quote } from './errors.js';

/** A string, or else what people add to JSON although it does not allow it. */
const STRING_OR_SLIP =
  /"(?:[^"\\]|\\.)*"|(?<comment>\/[/*]|#)|(?<comma>,(?=\s*[}\]]))|(?<mark>['“”])/g;

/** Says what a text is, if it is a usual stand-in for JSON or has a usual slip. */
export function explainJson(text: string): string | undefined {
  const start = text.trim();
  if (!start) return 'it is empty';
  if (start.startsWith('[object ')) return `it is ${quote(start)}, an object turned into text`;

  for (const { groups = {}, index } of text.matchAll(STRING_OR_SLIP)) {
    const slip =
      (groups.comment && 'a comment') ??
      (groups.comma && 'a comma after the last item') ??
      (groups.mark && `the quotation mark ${groups.mark} in place of "`);
    if (slip) return `line ${text.slice(0, index).split('\n').length} has ${slip}`;
  }
  return undefined;
}

/** `JSON.parse`, with an error that says what to write. `explain` may know better than the parser why not. */
export function parseJson(
  text: string,
  where: string,
  wanted: string,
  explain = explainJson,
): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    const cause = explain(text) ?? `its syntax is wrong (${(error as SyntaxError).message})`;
    throw mistake(`${where} is not JSON: ${cause}. Write ${wanted}.`);
  }
}
