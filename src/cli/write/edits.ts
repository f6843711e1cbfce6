import { bytesPerUnit, encodeMarkup, type Encoding } from '../page/encoding.js';
import type { Marks } from '../page/marks.js';
import type { Span } from '../page/parsed-page.js';

/** Puts `html` in the place of a span of the page. */
export interface Edit extends Span {
  readonly html: string;
}

export const insertion = (at: number, html: string): Edit => ({ start: at, end: at, html });

export const removal = ({ start, end }: Span): Edit => ({ start, end, html: '' });

/** The tags by which the command has linked its files. */
export const assetSpans = (marks: Marks, isOlderSite: boolean): Span[] => [
  ...marks.builtAssets,
  ...(isOlderSite ? marks.olderAssets : []),
];

/** Takes out all that earlier runs have put into a page. */
export const undoEdits = (marks: Marks, isOlderSite: boolean): Edit[] =>
  [
    ...marks.trails.flatMap((place) =>
      place.isInserted ? place : [...place.addedAttributes, ...place.built],
    ),
    ...marks.builtLists,
    ...marks.hidings,
    ...assetSpans(marks, isOlderSite),
  ].map(removal);

/** Every byte outside the edits stays. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[], encoding: Encoding): Buffer {
  const unit = bytesPerUnit(encoding);
  const pieces: Buffer[] = [];
  let copiedTo = 0;
  for (const { start, end, html } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(bytes.subarray(copiedTo, start * unit), encodeMarkup(html, encoding));
    copiedTo = Math.max(copiedTo, end * unit);
  }
  return Buffer.concat([...pieces, bytes.subarray(copiedTo)]);
}
