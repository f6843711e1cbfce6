import type { TrailOptions } from '../options/table.js';

let segmenter: Intl.Segmenter | undefined;

const graphemesOf = (text: string): string[] =>
  Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);

/** How much of a name stays before its extension, or at its end if it has none. */
const KEPT_STEM = 4;
const KEPT_END = 6;

const extensionOf = (text: string): string =>
  /(?<=.)(\.tar)?\.[a-z\d]{1,8}$/i.exec(text)?.[0] ?? '';

/** A label in two pieces: the one that may be cut, and the end that stays. */
export function splitEnd(text: string): [head: string, tail: string] {
  const graphemes = graphemesOf(text);
  const extension = extensionOf(text).length;
  const wanted = extension ? extension + KEPT_STEM : KEPT_END;
  const at = Math.max(graphemes.length - wanted, Math.min(KEPT_STEM, graphemes.length - extension));
  return [graphemes.slice(0, at).join(''), graphemes.slice(at).join('')];
}

/** At most `maxLength` graphemes, the ellipsis included. Nothing if the text fits as it is. */
export function truncate(
  text: string,
  { maxLength = Infinity, truncate: place }: Pick<TrailOptions, 'maxLength' | 'truncate'>,
): string | undefined {
  const graphemes = text.length > maxLength ? graphemesOf(text) : [];
  if (graphemes.length <= maxLength) return undefined;
  const room = maxLength - 1;
  const half = Math.max(Math.floor(room / 2), extensionOf(text).length);
  const end = place === 'middle' ? Math.min(half, graphemesOf(splitEnd(text)[1]).length, room) : 0;
  const [head, tail] = [graphemes.slice(0, room - end), graphemes.slice(graphemes.length - end)];
  return `${head.join('').trim()}…${tail.join('').trim()}`;
}

/** Whether a text is only pieces of a label, or nothing, so that a reader needs the label itself. */
export function isShortened(text: string, label: string): boolean {
  const pieces = text.split(/…|\.{2,}/).map((piece) => piece.trim().toLowerCase());
  return (
    pieces.join('').length < label.length &&
    pieces.every((piece) => label.toLowerCase().includes(piece))
  );
}
