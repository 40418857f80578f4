import { quoted } from '#units';
import { InputError } from './errors.ts';

/** Western text has accents here and there. A run of them is another script, or UTF-8 with a stray byte. */
function firstUnwesternByte(bytes: Uint8Array): number {
  return bytes.findIndex((byte, at) => {
    const isRun = byte >= 0xa1 && bytes[at + 1] >= 0xa1 && bytes[at + 2] >= 0xa1;
    const isUtf8Letter = byte >= 0xc2 && byte <= 0xc5 && bytes[at + 1] >= 0x80 && bytes[at + 1] < 0xc0;
    return isRun || isUtf8Letter;
  });
}

function decodeWindows1252(bytes: Uint8Array): string {
  const doubtful = firstUnwesternByte(bytes);
  if (doubtful >= 0) {
    const line = bytes.subarray(0, doubtful).filter((byte) => byte === 0x0a).length + 1;
    const message = `Line ${line} is in an encoding that cannot be told for sure. Save the file as UTF-8, or name its encoding: with --encoding on the command line, or as the charset of the Content-Type.`;
    throw new InputError('unreadable', [{ path: '', message }]);
  }
  // Streaming avoids a shortcut in some Node versions that reads this encoding as Latin-1.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** UTF-16 by its mark or its zero bytes, or else UTF-8. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeText(bytes: Uint8Array): string {
  return decodeUnicode(bytes) ?? decodeWindows1252(bytes);
}

/** Says what is wrong with the name of an encoding, if anything is. */
export function faultOfEncoding(name: string): string | undefined {
  try {
    new TextDecoder(name);
    return undefined;
  } catch {
    return `${quoted(name)} is not a known encoding. Examples are gbk, big5, shift_jis, windows-1251 and windows-1256.`;
  }
}

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

/** An XLSX workbook is one. */
export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]);
}

/** The container of an old XLS file, and of an XLSX file with a password. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
}

const BYTE_ORDER_MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

function isSigned(bytes: Uint8Array): boolean {
  return isZip(bytes) || isCompoundFile(bytes) || BYTE_ORDER_MARKS.some((mark) => startsWith(bytes, mark));
}

/** Whether only its writer knows the encoding: it is not Unicode, and not a workbook. */
export function isInCodePage(bytes: Uint8Array): boolean {
  return !isSigned(bytes) && decodeUnicode(bytes) === undefined;
}

/** A file as UTF-8, from the encoding that its sender names, unless the file itself says what it is. */
export function transcode(bytes: Uint8Array, encoding: string | undefined): Uint8Array {
  if (encoding === undefined || isSigned(bytes)) return bytes;
  const decoder = new TextDecoder(encoding);
  // A few Chinese words can pass for UTF-8 by chance, but Western ones never do.
  if (decoder.encoding === 'windows-1252' && !isInCodePage(bytes)) return bytes;
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  const stray = text.indexOf('\ufffd');
  if (stray < 0) return new TextEncoder().encode(text);
  const line = text.slice(0, stray).split('\n').length;
  const message = `Line ${line} is not in ${decoder.encoding}. Name another encoding, or save the file as UTF-8.`;
  throw new InputError('unreadable', [{ path: '', message }]);
}
