let segmenter: Intl.Segmenter | undefined;

/** At most `maxLength` graphemes, the ellipsis included. Nothing if the text fits as it is. */
export function truncate(text: string, maxLength = Infinity): string | undefined {
  if (text.length <= maxLength) return undefined;
  segmenter ??= new Intl.Segmenter();
  const graphemes: string[] = [];
  for (const { segment } of segmenter.segment(text)) {
    if (graphemes.length === maxLength) return `${graphemes.slice(0, -1).join('').trim()}…`;
    graphemes.push(segment);
  }
  return undefined;
}
