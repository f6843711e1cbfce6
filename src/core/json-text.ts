/** JSON and HTML start with an ASCII character, so UTF-16 shows in two bytes even without a BOM. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : undefined;
}

/** The text of a JSON file. Nothing if it is neither UTF-8 nor UTF-16. */
export function decodeJson(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(utf16Of(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
