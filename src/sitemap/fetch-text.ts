import { mistake, overLimit } from '../core/errors/errors.js';
import { decodeJson } from '../core/json-text.js';

export const MAX_SITEMAP_BYTES = 5_000_000;

/** How long a server may send nothing, in seconds. */
const PATIENCE = 10;

export function checkSize(bytes: number): void {
  if (bytes > MAX_SITEMAP_BYTES)
    throw overLimit(`It has more than ${MAX_SITEMAP_BYTES} bytes. Use routes to shorten it.`);
}

/** Reads in chunks, to stop at the limit whatever length the server claims. */
async function readBytes(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  onChunk: () => void,
): Promise<Uint8Array> {
  const reader = body.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      checkSize(size);
      chunks.push(chunk.value);
      onChunk();
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The text of a JSON file in UTF-8 or UTF-16. */
export async function fetchText(url: string, cache: RequestCache): Promise<string> {
  const request = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function wait(): void {
    clearTimeout(timer);
    timer = setTimeout(
      () => request.abort(mistake(`The server sent nothing for ${PATIENCE} seconds.`)),
      PATIENCE * 1000,
    );
  }
  try {
    wait();
    const { ok, status, body } = await fetch(url, { cache, signal: request.signal });
    if (!ok) throw mistake(`The server answered ${status}.`);
    const text = body ? decodeJson(await readBytes(body, wait)) : '';
    if (text === undefined)
      throw mistake('Its text is neither UTF-8 nor UTF-16. Save it as UTF-8.');
    return text;
  } catch (error) {
    throw request.signal.aborted ? request.signal.reason : error;
  } finally {
    clearTimeout(timer);
  }
}
