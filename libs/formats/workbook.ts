import { decodeText, InputError, isCompoundFile, isZip, refuse } from '#contracts';
import { openDelimited } from './delimited.ts';
import { type OpenSheet, type RowLimit, type Sheet, wholeSheet } from './sheet.ts';
import { NOT_A_WORKBOOK, unpackWorkbook } from './unpack.ts';
import { bookOf } from './workbook-parts.ts';
import { readWorksheet } from './worksheet.ts';

const SAVE_AS = 'Open it in Excel or LibreOffice, choose Save As, and pick Excel Workbook (.xlsx) or CSV.';
const OLD_XLS = `This is an old XLS file, which cannot be read. ${SAVE_AS}`;
const WEB_PAGE = `This is a web page or XML, as some systems export under the name XLS. ${SAVE_AS}`;
const LOCKED = 'This workbook has a password. Open it, take the password off, and save it again as XLSX.';
const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta|head)\b/i;

/** A locked XLSX file has the container of an old XLS one, with its content under this name. */
const hasPassword = (bytes: Uint8Array): boolean =>
  new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage');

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
  if (isZip(bytes)) return openWorkbook(bytes, limit);
  if (isCompoundFile(bytes)) refuse('unreadable', '', hasPassword(bytes) ? LOCKED : OLD_XLS);
  const text = decodeText(bytes);
  if (MARKUP.test(text.slice(0, 500))) refuse('unreadable', '', WEB_PAGE);
  return [openDelimited(text)];
}

export async function readSheets(bytes: Uint8Array, limit?: RowLimit): Promise<Sheet[]> {
  return (await openSheets(bytes, limit)).map((sheet) => wholeSheet(sheet));
}
