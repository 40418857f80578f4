import { Unzip, UnzipInflate, type Unzipped, unzipSync } from 'fflate';
import { InputError, LIMITS, refuse } from '#contracts';
import { refuseManyRows, type RowLimit } from './sheet.ts';

export const NOT_A_WORKBOOK =
  'This file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.';

/** A real workbook unpacks to some ten times its size, and a very repetitive one to fifty. */
const MOST_COMPRESSION = 150;
const HARMLESS_BYTES = 8 * 2 ** 20;
/** Deflate makes at most a thousand bytes of one, so a slice cannot overshoot the limit by much. */
const SLICE_BYTES = 8192;

function refuseSize(unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes)
    refuse('too-large', '', `The workbook unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MB.`);
  if (unpacked > HARMLESS_BYTES && unpacked > MOST_COMPRESSION * packed)
    refuse(
      'too-large',
      '',
      `The workbook unpacks to more than ${MOST_COMPRESSION} times its size. Save it as CSV.`,
    );
}

function declaredSize(bytes: Uint8Array): number {
  let size = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (size += originalSize) < 0 });
  return size;
}

/** Of those that end in this piece of a sheet. It only spares unpacking the rest: reading counts them exactly. */
function filledRowsIn(piece: Uint8Array): number {
  const rows = new TextDecoder().decode(piece).split('</row>').slice(0, -1);
  return rows.filter((row) => /<[vt](?: [^<>/]*)?>[^<]/.test(row)).length;
}

/** While it unpacks, which would otherwise go on for minutes. A zip's directory can understate a size. */
function refuseExcess(bytes: Uint8Array, declared: number, limit?: RowLimit): void {
  let [size, mostRows] = [0, 0];
  const zip = new Unzip((file) => {
    let rows = 0;
    file.ondata = (_error, piece: Uint8Array | null): void => {
      size += piece?.length ?? 0;
      if (limit && piece && file.name.startsWith('xl/worksheets/')) rows += filledRowsIn(piece);
      mostRows = Math.max(mostRows, rows);
    };
    file.start();
  });
  zip.register(UnzipInflate);
  try {
    for (
      let at = 0;
      at < bytes.length && size <= declared && mostRows <= (limit?.most ?? 0);
      at += SLICE_BYTES
    )
      zip.push(bytes.subarray(at, at + SLICE_BYTES));
  } catch {
    // Reading from the front can lose its way in a sound file, so only the directory says what is damaged.
  }
  if (size > declared) refuse('too-large', '', 'The workbook unpacks to more than it declares.');
  refuseManyRows(mostRows, limit);
}

/** A workbook's XML. One that would take too long or too much memory to read is refused first. */
export function unpackWorkbook(bytes: Uint8Array, limit?: RowLimit): Unzipped {
  try {
    const declared = declaredSize(bytes);
    refuseSize(declared, bytes.length);
    refuseExcess(bytes, declared, limit);
    return unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/i.test(name) });
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse('unreadable', '', NOT_A_WORKBOOK);
  }
}
