import { decodeText, refuse } from '#contracts';
import { quoted } from '#units';
import { assemble } from './assemble.ts';
import { EPW_MARK, readEpw } from './epw.ts';
import { headerLine, linesOf } from './lines.ts';
import { POWER_MARK, readPower } from './power.ts';
import { PVGIS_MARK, readPvgis } from './pvgis.ts';
import type { WeatherFile } from './weather-file.ts';

// An EPW's mark comes last, as POWER's header has a line for its location too.
const FORMATS = [
  { mark: POWER_MARK, read: readPower },
  { mark: PVGIS_MARK, read: readPvgis },
  { mark: EPW_MARK, read: readEpw },
];
const ZIP_MARK = [0x50, 0x4b, 3, 4];
const DOWNLOAD =
  'Download an EPW, a PVGIS typical year as CSV, or NASA POWER hourly data as CSV, and keep its header.';

/** A year of hourly weather from an EPW, PVGIS or NASA POWER file, told by its content and not by its name. */
export function readWeatherFile(bytes: Uint8Array): WeatherFile {
  if (ZIP_MARK.every((byte, at) => bytes[at] === byte))
    refuse(
      'unreadable',
      '',
      'This is a ZIP archive or a workbook. Unpack the archive and use the .epw file in it, or save the workbook as CSV.',
    );
  const lines = linesOf(decodeText(bytes));
  if (lines.length === 0) refuse('unreadable', '', `The file is empty. ${DOWNLOAD}`);
  for (const { mark, read } of FORMATS) {
    const line = headerLine(lines, mark);
    if (line) return assemble(read(lines, line));
  }
  const [{ number, text }] = lines;
  const start = quoted(text.replace(/\p{C}/gu, ' '));
  return refuse(
    'invalid',
    `line ${number}`,
    `${start} is not the start of a known weather file. ${DOWNLOAD}`,
  );
}
