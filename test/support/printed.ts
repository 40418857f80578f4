import readExcelFile from 'read-excel-file/node';
import { textOfPdf } from './pdf.ts';

/** The words of a saved station's proposal and the cells of its bill. `get` fetches a path. */
export async function printedOf(get, result, query) {
  const proposal = textOfPdf((await get(`${result}/proposal?${query}`)).bytes);
  const sheets = await readExcelFile((await get(`${result}/bill?${query}`)).bytes);
  return {
    // The day depends on the server's time zone.
    proposal: proposal.replace(/ · \d+ \w+ \d{4}/, ''),
    bill: Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data])),
  };
}
