import { quoted } from '#units';
import { headerLine, type Line, refuseAt } from './lines.ts';
import { type MonthlyDownload, monthOf, type Sample } from './monthly.ts';
import { pvgisLocation } from './pvgis.ts';
import { cellsOf, columnsOf, delimiterIn, headingsOf } from './table.ts';

const HEADINGS = /^\W*year\W+month\b/i;
const GLOBAL = 'H(h)_m';

/** PVGIS parts its columns with two tabs, which a spreadsheet saves as an empty column. */
function closedUp(line: Line): Line {
  const delimiter = delimiterIn(line);
  const cells = line.text.split(delimiter).filter((cell) => /[^\s"]/.test(cell));
  return { ...line, text: cells.join(delimiter) };
}

/** PVGIS's monthly radiation, in kWh/m² for each month of each year. There is none where the file is another kind. */
export function readPvgisMonths(lines: readonly Line[], mark: Line): MonthlyDownload | undefined {
  const headingLine = headerLine(lines, HEADINGS);
  if (!headingLine) return undefined;
  const headings = headingsOf(closedUp(headingLine));
  if (!headings.has(GLOBAL))
    refuseAt(
      headingLine,
      `No column holds ${GLOBAL}. Download the monthly data again, with "Global horizontal irradiation" ticked.`,
    );
  // A legend follows the rows.
  const end = lines.findLastIndex(({ text }) => /^\W*\d/.test(text)) + 1;
  const rows = lines.slice(lines.indexOf(headingLine) + 1, end).map(closedUp);
  if (rows.length === 0) refuseAt(headingLine, 'No rows follow these headings. Download the file again.');
  const column = columnsOf(rows, headings.width);
  const years = column(0, 'year');
  const months = rows.map((row) => {
    const month = monthOf(cellsOf(row)[1]);
    return month < 0
      ? refuseAt(row, `${quoted(cellsOf(row)[1])} is not a month. Use the file as it was downloaded.`)
      : month;
  });
  const read = (name: string): Sample[] =>
    column(headings.indexOf(name), name).map((value, at) => ({ month: months[at], value, line: rows[at] }));
  const daysIn = (at: number): number => new Date(Date.UTC(years[at], months[at] + 1, 0)).getUTCDate();
  return {
    ...pvgisLocation(lines, mark).location,
    headings: headingLine,
    each: 'month',
    irradiation: read(GLOBAL).map((sample, at) => ({ ...sample, value: sample.value / daysIn(at) })),
    airTemperature: headings.has('T2m') ? read('T2m') : undefined,
  };
}
