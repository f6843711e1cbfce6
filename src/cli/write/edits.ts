import { mistake } from '../../core/errors/errors.js';
import type { Folder } from '../folder.js';
import { bytesPerUnit, encodeMarkup, type Encoding } from '../page/encoding.js';
import type { Marks } from '../page/marks.js';
import type { Span } from '../page/parsed-page.js';
import { checksumOf, type PageFile } from '../page/read-page.js';
import type { Report } from '../report.js';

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
      place.isInserted ? place : [place.attributes, ...place.built],
    ),
    ...marks.builtLists,
    ...marks.hidings,
    ...assetSpans(marks, isOlderSite),
  ].map(removal);

/** Every byte outside the edits stays. */
function applyEdits(bytes: Buffer, edits: readonly Edit[], encoding: Encoding): Buffer {
  const unit = bytesPerUnit(encoding);
  const pieces: Buffer[] = [];
  let copiedTo = 0;
  for (const { start, end, html } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(bytes.subarray(copiedTo, start * unit), encodeMarkup(html, encoding));
    copiedTo = Math.max(copiedTo, end * unit);
  }
  return Buffer.concat([...pieces, bytes.subarray(copiedTo)]);
}

/** Writes a page with its edits, if they change it. Throws if it cannot be written. */
export function savePage(
  folder: Folder,
  path: string,
  { checksum, encoding }: PageFile,
  edits: readonly Edit[],
  report: Report,
): void {
  if (edits.every(({ start, end, html }) => start === end && !html)) return;
  const bytes = folder.read(path, true);
  if (checksumOf(bytes) !== checksum)
    throw mistake('It changed while the command ran, so it was skipped. Run the command again.');
  const edited = applyEdits(bytes, edits, encoding);
  if (edited.equals(bytes)) return;
  folder.checkWrite(path, edited);
  if (!report.isCheck) folder.write(path, edited);
  report.changed(path);
}
