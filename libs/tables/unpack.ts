import { strFromU8, Unzip, UnzipInflate, type Unzipped, unzipSync } from 'fflate';
import { InputError, LIMITS, refuse } from '#contracts';
import { columnOf, MOST_SHEET_ROWS, refuseManyRows, type RowLimit } from './sheet.ts';

export const NOT_A_WORKBOOK =
  'This file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.';

/** A real workbook unpacks to some ten times its size, and a very repetitive one to fifty. */
const MOST_COMPRESSION = 150;
const HARMLESS_BYTES = 8 * 2 ** 20;
/** Deflate makes at most a thousand bytes of one, so a slice cannot overshoot the limit by much. */
const SLICE_BYTES = 8192;
/** The reader fills the whole rectangle out to a sheet's farthest cell. */
const MOST_CELLS = 20_000_000;

/** A cell holds 32,767 characters. The reader starts a text afresh with each slice of it, and never ends one of megabytes. */
const LONGEST_RUN_BYTES = 400_000;
const TAG_OPENING = 0x3c;

function refuseLongRuns(xml: Uint8Array): void {
  for (let at = 0; at + LONGEST_RUN_BYTES < xml.length;) {
    const lastTag = xml.lastIndexOf(TAG_OPENING, at + LONGEST_RUN_BYTES);
    if (lastTag <= at)
      refuse('too-large', '', 'The workbook holds a text that is longer than any cell can be.');
    at = lastTag;
  }
}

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

/** Of those that end in this piece of a sheet. */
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

function refuseFarCells(sheet: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row, rest] of sheet.matchAll(/\sr="([A-Z]*)(\d+)"([^<>]*)/g)) {
    if (Number(row) > MOST_SHEET_ROWS) refuse('unreadable', '', NOT_A_WORKBOOK);
    // A row, or a cell that is only formatted, holds nothing.
    if (!letters || rest.endsWith('/')) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnOf(letters) + 1);
  }
  if (rows * columns > MOST_CELLS)
    refuse(
      'too-large',
      '',
      `A sheet reaches to row ${rows} and column ${columns}. Delete any stray cells, or save it as CSV.`,
    );
}

/** A workbook's XML. One that would take too long or too much memory to read is refused first. */
export function unpackWorkbook(bytes: Uint8Array, limit?: RowLimit): Unzipped {
  try {
    const declared = declaredSize(bytes);
    refuseSize(declared, bytes.length);
    refuseExcess(bytes, declared, limit);
    const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
    for (const [name, part] of Object.entries(parts)) {
      if (/^xl\/(worksheets\/|sharedStrings)/.test(name)) refuseLongRuns(part);
      if (name.startsWith('xl/worksheets/')) refuseFarCells(strFromU8(part));
    }
    return parts;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse('unreadable', '', NOT_A_WORKBOOK);
  }
}
