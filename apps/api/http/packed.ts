import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';

// The embedded database works on the main thread, which storing or reading tens of megabytes holds for seconds. So
// long JSON is stored compressed. What is short, or was stored by an earlier version, is plain.

const MOST_PLAIN_BYTES = 256 * 1024;
/** No JSON starts with gzip's first byte, nor with what base64 makes of it. */
const [GZIP_BYTE, GZIP_LETTER] = [0x1f, 'H'];
/** Each piece goes by way of the main thread, so they are large. */
const OPTIONS = { chunkSize: 2 ** 20, level: 3 };

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export async function pack(json: Uint8Array): Promise<Uint8Array> {
  return json.length > MOST_PLAIN_BYTES ? promisify(gzip)(json, OPTIONS) : json;
}

export async function unpack(stored: Uint8Array): Promise<Buffer> {
  return stored[0] === GZIP_BYTE ? promisify(gunzip)(stored, OPTIONS) : bufferOf(stored);
}

/** For a column of text. It has no line break. */
export async function packAsText(json: Uint8Array): Promise<string> {
  const packed = await pack(json);
  return bufferOf(packed).toString(packed === json ? 'utf8' : 'base64');
}

export function unpackText(stored: string): Promise<Buffer> {
  return unpack(Buffer.from(stored, stored.startsWith(GZIP_LETTER) ? 'base64' : 'utf8'));
}

/** Whether it takes a while to parse. */
export function isLong(stored: string): boolean {
  return stored.startsWith(GZIP_LETTER) || stored.length > MOST_PLAIN_BYTES;
}

export function parsed<Value>(json: Uint8Array): Value {
  return JSON.parse(bufferOf(json).toString()) as Value;
}
