import { zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { decodeText, refuse } from '#contracts';
import { openDelimited } from './delimited.ts';
import { type OpenSheet, type RowLimit, rowOf, type Sheet, wholeSheet } from './sheet.ts';
import { NOT_A_WORKBOOK, unpackWorkbook } from './unpack.ts';
import { asShown, cellOf, layoutsOf } from './workbook-parts.ts';

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, at) => bytes[at] === byte);

async function openWorkbook(bytes: Uint8Array, limit?: RowLimit): Promise<OpenSheet[]> {
  const parts = unpackWorkbook(bytes, limit);
  try {
    const layouts = layoutsOf(parts);
    const sheets = await readExcelFile(zipSync(asShown(parts), { level: 0 }).buffer);
    // The reader gives no rows at all, not even none, for a sheet whose XML has lost its table.
    if (sheets.some(({ data }) => !data)) refuse('unreadable', '', NOT_A_WORKBOOK);
    return sheets.map(({ sheet, data }, index) => ({
      name: sheet,
      ...layouts[index],
      visit: (onRow, most) =>
        data.slice(0, most).forEach((cells, above) => {
          const row = rowOf(cells.map(cellOf), above + 1);
          if (row) onRow(row);
        }),
    }));
  } catch {
    return refuse('unreadable', '', NOT_A_WORKBOOK);
  }
}

/** An XLSX or CSV file, told by its content and not by its name. The limit is on a workbook, which is read whole. */
export async function openSheets(bytes: Uint8Array, limit?: RowLimit): Promise<OpenSheet[]> {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return openWorkbook(bytes, limit);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    refuse('unreadable', '', 'This is an old XLS file, or has a password. Save it as plain XLSX or CSV.');
  return [openDelimited(decodeText(bytes))];
}

export async function readSheets(bytes: Uint8Array, limit?: RowLimit): Promise<Sheet[]> {
  return (await openSheets(bytes, limit)).map((sheet) => wholeSheet(sheet));
}
