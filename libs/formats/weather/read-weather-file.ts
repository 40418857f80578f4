import {
  answerWeather,
  decodeText,
  InputError,
  isZip,
  judgeSun,
  parseJson,
  refuse,
  type WeatherResponse,
} from '#contracts';
import { quoted, type UnitSystem } from '#units';
import { assemble, type Download } from './assemble.ts';
import { EPW_MARK, readEpw } from './epw.ts';
import { headerLine, type Line, linesOf, refuseAt } from './lines.ts';
import { assembleMonths, type MonthlyDownload } from './monthly.ts';
import { readPower } from './power.ts';
import { POWER_MARK } from './power-header.ts';
import { readPowerMonths } from './power-months.ts';
import { PVGIS_MARK, readPvgis } from './pvgis.ts';
import { linesOfPvgisJson } from './pvgis-json.ts';
import { readPvgisMonths } from './pvgis-months.ts';
import type { Traced, WeatherFile } from './weather-file.ts';

interface Format {
  readonly mark: RegExp;
  readonly readHours: (lines: readonly Line[], mark: Line) => Download;
  readonly readMonths?: (lines: readonly Line[], mark: Line) => MonthlyDownload | undefined;
}

// An EPW's mark comes last, as POWER's header has a line for its location too.
const FORMATS: readonly Format[] = [
  { mark: POWER_MARK, readHours: readPower, readMonths: readPowerMonths },
  { mark: PVGIS_MARK, readHours: readPvgis, readMonths: readPvgisMonths },
  { mark: EPW_MARK, readHours: readEpw },
];
const DOWNLOAD = "Download an EPW, PVGIS's CSV or JSON, or NASA POWER's CSV, and keep its header.";

function read(lines: readonly Line[]): Traced {
  for (const { mark, readHours, readMonths } of FORMATS) {
    const line = headerLine(lines, mark);
    if (!line) continue;
    const months = readMonths?.(lines, line);
    return months ? assembleMonths(months) : assemble(readHours(lines, line));
  }
  const start = quoted(lines[0].text.replace(/\p{C}/gu, ' '));
  return refuseAt(lines[0], `${start} is not the start of a known weather file. ${DOWNLOAD}`);
}

/** What a request would refuse is refused here, where its line is known. */
function judged<Result>({ file, lineOf }: Traced, judge: (file: WeatherFile) => Result): Result {
  try {
    return judge(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.faults;
    return refuseAt(lineOf(path.split('.')), message);
  }
}

function linesIn(bytes: Uint8Array): Line[] {
  if (isZip(bytes))
    refuse(
      'unreadable',
      '',
      'This is a ZIP archive or a workbook. Unpack the archive and use the .epw file in it, or save the workbook as CSV.',
    );
  const text = decodeText(bytes);
  const lines = /^\s*\{/.test(text) ? linesOfPvgisJson(parseJson(text)) : linesOf(text);
  if (lines.length === 0) refuse('unreadable', '', `The file is empty. ${DOWNLOAD}`);
  return lines;
}

/** The sun and air of an EPW, PVGIS or NASA POWER file, told by its content and not by its name. */
export function readWeatherFile(bytes: Uint8Array): WeatherFile {
  const traced = read(linesIn(bytes));
  judged(traced, judgeSun);
  return traced.file;
}

export function answerWeatherFile(bytes: Uint8Array, units: UnitSystem): WeatherResponse {
  return judged(read(linesIn(bytes)), (file) => answerWeather(file, units));
}
