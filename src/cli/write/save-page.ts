import { mistake } from '../../core/errors/errors.js';
import type { Folder } from '../folder.js';
import type { Marks } from '../page/marks.js';
import { checksumOf, readMarks, type PageFile } from '../page/read-page.js';
import { applyEdits, undoEdits, type Edit } from './edits.js';

/** All that a thread needs to edit a page. */
export interface Saving extends PageFile, Pick<Marks, 'shape'> {
  readonly path: string;
  readonly edits: readonly Edit[];
  /** These give the page as its author wrote it. */
  readonly undoing: readonly Edit[];
  readonly isOlderSite: boolean;
}

/** Nothing if the edits are empty. */
export function savingOf(
  path: string,
  page: PageFile & Marks,
  edits: readonly Edit[],
  isOlderSite: boolean,
): Saving | undefined {
  if (edits.every(({ start, end, html }) => start === end && !html)) return undefined;
  const { checksum, encoding, shape } = page;
  return {
    path,
    checksum,
    encoding,
    shape,
    edits,
    undoing: undoEdits(page, isOlderSite),
    isOlderSite,
  };
}

/** Whether `remove` would give the author's page back, and the rest of it parses as before. */
function isSound(bytes: Buffer, edited: Buffer, saving: Saving): boolean {
  const { encoding, shape, undoing, isOlderSite } = saving;
  const after = readMarks(edited);
  const undone = applyEdits(edited, undoEdits(after, isOlderSite), after.encoding);
  return (
    after.shape === shape &&
    after.encoding.name === encoding.name &&
    undone.equals(applyEdits(bytes, undoing, encoding))
  );
}

/** Gives whether the edits change the page. Throws if it must stay as it is. */
export function savePage(folder: Folder, saving: Saving, isCheck: boolean): boolean {
  const { path, checksum, edits, encoding } = saving;
  const bytes = folder.read(path, true);
  if (checksumOf(bytes) !== checksum)
    throw mistake('It changed while the command ran, so it was skipped. Run the command again.');
  const edited = applyEdits(bytes, edits, encoding);
  if (edited.equals(bytes)) return false;
  folder.checkWrite(path, edited);
  if (!isSound(bytes, edited, saving))
    throw mistake(
      'An edit would change how the rest of it is read, or could not be undone, so it was skipped. Look for a tag that is not closed where the trail goes.',
    );
  if (!isCheck) folder.write(path, edited);
  return true;
}
