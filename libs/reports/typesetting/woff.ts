import { inflateSync } from 'node:zlib';

const WOFF = { header: 44, entry: 20 };
const TRUETYPE = { header: 12, entry: 16 };

/** HarfBuzz reads no WOFF, which is a TrueType font with each of its tables deflated. */
export function trueTypeOf(woff: Buffer): Buffer {
  const count = woff.readUInt16BE(12);
  const font = Buffer.alloc(woff.readUInt32BE(16));
  const depth = Math.floor(Math.log2(count));
  woff.copy(font, 0, 4, 8);
  [count, TRUETYPE.entry * 2 ** depth, depth, TRUETYPE.entry * (count - 2 ** depth)].forEach((value, at) =>
    font.writeUInt16BE(value, 4 + 2 * at),
  );
  let end = TRUETYPE.header + TRUETYPE.entry * count;
  for (let table = 0; table < count; table++) {
    const [tag, offset, storedLength, length, checksum] = [0, 4, 8, 12, 16].map((at) =>
      woff.readUInt32BE(WOFF.header + WOFF.entry * table + at),
    );
    [tag, checksum, end, length].forEach((value, at) =>
      font.writeUInt32BE(value, TRUETYPE.header + TRUETYPE.entry * table + 4 * at),
    );
    const stored = woff.subarray(offset, offset + storedLength);
    font.set(storedLength < length ? inflateSync(stored) : stored, end);
    end += 4 * Math.ceil(length / 4);
  }
  return font;
}
