/** Keywords ignore case and surrounding spaces. */
export const keywordOf = (value: unknown): string => String(value).trim().toLowerCase();

/** An empty attribute is on. "false" is off, since React 18 and Astro write `false` that way. */
export const parseFlag = (value: unknown): boolean =>
  value === '' || (!!value && keywordOf(value) !== 'false');

export const collapseSpaces = (text?: string | null): string =>
  (text ?? '').replace(/[ \t\n\r]+/g, ' ').trim();

/** Fills each `{name}` that `values` has, and leaves other braces alone. */
export const interpolate = (text: string, values: Readonly<Record<string, unknown>>): string =>
  text.replace(/\{([^{}]+)\}/g, (typed, name: string) =>
    // Values may come from a class's getters, but "{constructor}" is just text.
    name in Object.prototype && !Object.hasOwn(values, name)
      ? typed
      : String(values[name] ?? typed),
  );

export function capitalize(text: string, locale: string): string {
  // Only the language matters for case, and a malformed tag would throw.
  const language = /^[a-z]{2}(?![a-z])/i.exec(locale)?.[0];
  return text.replace(/[\p{L}\d]/u, (first) => first.toLocaleUpperCase(language));
}
