import { mistake, overLimit } from '../core/errors/errors.js';

const MAX_BYTES = 5_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES)
    throw overLimit(`It has more than ${MAX_BYTES} bytes. Use routes to shorten it.`);
}

/** JSON starts with an ASCII character, so UTF-16 shows in two bytes even without a BOM. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** Reads in chunks, to stop at the limit whatever length the server claims. */
async function readBytes(body: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = body.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      checkSize(size);
      chunks.push(chunk.value);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The text of a JSON file in UTF-8 or UTF-16. */
export async function fetchText(url: string): Promise<string> {
  const { ok, status, body } = await fetch(url);
  if (!ok) throw mistake(`The server answered ${status}.`);
  const bytes = body ? await readBytes(body) : new Uint8Array();
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw mistake('Its text is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
}
