import { isUtf8 } from 'node:buffer';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { ResultType, Sniffer } from 'encoding-sniffer/sniffer';
import { decodeHTML, decodeHTMLAttribute } from 'entities';
import { utf16Of } from '../../core/json-text.js';

// A page is never decoded and encoded again, which could change its bytes. Its markup is ASCII in
// every encoding but UTF-16, so it is parsed with one character for each byte, and only the few
// texts that are needed get decoded.

export interface Encoding {
  readonly name: string;
  /** Any character can be written as itself. */
  readonly isUnicode: boolean;
  /** The page declares none, and is not UTF-8. */
  readonly isGuess?: boolean;
}

/** Browsers look in the first kilobyte, and then reload for a later declaration. */
const DECLARATION_REACH = 64_000;

/** In ISO-2022-JP, the bytes between these two escapes look like ASCII but are not. */
// eslint-disable-next-line no-control-regex -- The escape character is what marks them.
const SHIFTED_RUN = /(?<=\x1b(?:\$[@B]|\(I))[^\x1b]+/g;

const flipHighBits = (run: string): string =>
  Buffer.from(Buffer.from(run, 'latin1').map((byte) => byte ^ 0x80)).toString('latin1');

const isUtf16 = ({ name }: Encoding): boolean => name.startsWith('utf-16');

export function detectEncoding(bytes: Buffer): Encoding {
  const sniffer = new Sniffer({ maxBytes: DECLARATION_REACH, userEncoding: utf16Of(bytes) });
  // In pieces, since it would read on after it has its answer.
  for (let at = 0; at < DECLARATION_REACH && sniffer.resultType > ResultType.META_TAG; at += 1024)
    sniffer.write(bytes.subarray(at, at + 1024));
  const name = sniffer.encoding.toLowerCase();
  if (sniffer.resultType !== ResultType.DEFAULT) return { name, isUnicode: name.startsWith('utf') };
  // The server will decide, so only ASCII is safe to write.
  if (isUtf8(bytes)) return { name: 'utf-8', isUnicode: false };
  return { name: 'windows-1252', isUnicode: false, isGuess: true };
}

/** How many bytes each character of `toSource` stands for. */
export const bytesPerUnit = (encoding: Encoding): number => (isUtf16(encoding) ? 2 : 1);

/** The page as a string whose offsets are those of its bytes. */
export function toSource(bytes: Buffer, encoding: Encoding): string {
  if (!isUtf16(encoding)) {
    const source = bytes.toString('latin1');
    return encoding.name === 'iso-2022-jp' ? source.replace(SHIFTED_RUN, flipHighBits) : source;
  }
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (encoding.name === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
}

/** Always a new string: a slice of the source would keep the whole page in memory. */
export function decodeBytes(piece: string, encoding: Encoding): string {
  if (isUtf16(encoding)) return Buffer.from(piece, 'utf16le').toString('utf16le');
  const raw = encoding.name === 'iso-2022-jp' ? piece.replace(SHIFTED_RUN, flipHighBits) : piece;
  const bytes = Buffer.from(raw, 'latin1');
  if (encoding.name === 'utf-8') return bytes.toString();
  // Node's own decoder differs from a browser's in EUC-KR and windows-1252, among others.
  return new TextDecoder(encoding.name).decode(bytes);
}

export const decodeText = (piece: string, encoding: Encoding): string =>
  decodeHTML(decodeBytes(piece, encoding));

export const decodeAttribute = (piece: string, encoding: Encoding): string =>
  decodeHTMLAttribute(decodeBytes(piece, encoding));

/** Markup as bytes to insert into a page. */
export function encodeMarkup(html: string, encoding: Encoding): Buffer {
  if (!encoding.isUnicode)
    return Buffer.from(
      html.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`),
    );
  if (!isUtf16(encoding)) return Buffer.from(html);
  const bytes = Buffer.from(html, 'utf16le');
  return encoding.name === 'utf-16be' ? bytes.swap16() : bytes;
}
