import { decodeText, InputError, refuse } from '#contracts';
import { openDelimited } from './delimited.ts';
import { type OpenSheet, type RowLimit, type Sheet, wholeSheet } from './sheet.ts';
import { NOT_A_WORKBOOK, unpackWorkbook } from './unpack.ts';
import { bookOf } from './workbook-parts.ts';
import { readWorksheet } from './worksheet.ts';

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, at) => bytes[at] === byte);

function openWorkbook(bytes: Uint8Array, limit?: RowLimit): OpenSheet[] {
  const parts = unpackWorkbook(bytes, limit);
  try {
    const book = bookOf(parts);
    // Tabs that shared one part would multiply the work past what the file's size allows.
    if (book.sheets.length === 0 || new Set(book.sheets.map(({ xml }) => xml)).size < book.sheets.length)
      refuse('unreadable', '', NOT_A_WORKBOOK);
    return book.sheets.map(({ xml, ...tab }) => {
      const { rows, merges } = readWorksheet(xml, book, limit);
      return {
        ...tab,
        merges,
        visit(onRow, most = Infinity): void {
          for (const row of rows) if (row.number <= most) onRow(row);
        },
      };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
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
