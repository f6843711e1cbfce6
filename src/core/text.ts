/** Keywords ignore case and surrounding spaces. */
export const keywordOf = (value: unknown): string => String(value).trim().toLowerCase();

export const collapseSpaces = (text?: string | null): string =>
  (text ?? '').replace(/[ \t\n\r]+/g, ' ').trim();

let segmenter: Intl.Segmenter | undefined;

/** At most `maxLength` graphemes, the ellipsis included. Nothing if the text fits as it is. */
export const truncate = (text: string, maxLength = Infinity): string | undefined => {
  const starts: number[] = [];
  if (text.length > maxLength) {
    for (const { index } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
      if (starts.push(index) > maxLength) return `${text.slice(0, starts.at(-2)).trim()}…`;
    }
  }
  return undefined;
};

// Only the language matters for case, and a malformed tag would throw.
export const capitalize = (text: string, locale: string): string =>
  text.replace(/[\p{L}\d]/u, (first) => first.toLocaleUpperCase(/^[a-z]{2}\b/i.exec(locale)?.[0]));
