import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { mistake } from '../core/errors/errors.js';

/** Who may read a file. */
export type Access = Pick<fs.Stats, 'uid' | 'gid' | 'mode'>;

export const TEMPORARY_FILE = /^\.bc-trail-[\d-]+\.tmp$/;

const ANY_WRITE_PERMISSION = 0o222;
const COMPRESSED = ['.gz', '.br', '.zst'];

/** Gives whether the system has allowed it. */
function setOwner(path: string, uid: number, gid: number): boolean {
  try {
    const now = fs.lstatSync(path);
    if (now.uid !== uid || now.gid !== gid) fs.lchownSync(path, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Makes a new file or folder as readable as `model`, whatever the umask. */
function makeLike(path: string, { uid, gid, mode }: Access): void {
  if (!setOwner(path, uid, gid)) setOwner(path, -1, gid);
  const own = fs.lstatSync(path);
  const fileMode = (mode & 0o666) | 0o600;
  // Whoever may read a folder may enter it. It keeps the bit that hands its group down.
  const folderMode = fileMode | ((fileMode & 0o444) >> 2) | (own.mode & 0o2000);
  fs.chmodSync(path, own.isDirectory() ? folderMode : fileMode);
}

export function makeFolders(path: string, model: Access): void {
  if (fs.existsSync(path)) return;
  makeFolders(dirname(path), model);
  fs.mkdirSync(path);
  makeLike(path, model);
}

/** Throws if a file must stay as it is. Renaming over it would ask for no permission. */
export function checkWritable(path: string): void {
  const old = fs.lstatSync(path, { throwIfNoEntry: false });
  if (old && !(old.mode & ANY_WRITE_PERMISSION))
    throw mistake('It is read-only, so it was skipped. Make it writable, or exclude it.');
  const copy = COMPRESSED.find((extension) => fs.existsSync(path + extension));
  if (copy)
    throw mistake(
      `It has a ${copy} copy beside it, which would go stale, so it was skipped. Delete such copies, and compress the site after this command.`,
    );
}

/**
 * Writes beside the file and then renames, so that no one ever sees half of it. A file keeps its
 * owner, group and mode. A new one gets those of `model`.
 */
export function writeAtomically(path: string, bytes: Uint8Array, model?: Access): void {
  const temporary = join(dirname(path), `.bc-trail-${process.pid}-${threadId}.tmp`);
  const old = fs.lstatSync(path, { throwIfNoEntry: false });
  try {
    // "wx" refuses a link that waits under that name.
    fs.writeFileSync(temporary, bytes, { flag: 'wx', mode: 0o600 });
    if (!old) makeLike(temporary, model ?? fs.statSync(dirname(path)));
    else if (setOwner(temporary, old.uid, old.gid)) fs.chmodSync(temporary, old.mode);
    else
      throw mistake(
        `It would lose its owner or its group, so it was skipped. Run the command as its owner and a member of that group.`,
      );
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
