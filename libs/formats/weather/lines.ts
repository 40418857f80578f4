import { refuse } from '#contracts';
import { SITE_DEFAULTS } from '#station';
import { quoted } from '#units';

export interface Line {
  /** As a refusal names it. */
  readonly place: string;
  readonly text: string;
}

/** Some 57 years of hours, which is more than any service holds. */
const MOST_LINES = 500_000;
const LONGEST_LINE = 5000;
/** Every format has said what it is, and where, within so many lines. */
export const HEADER_LINES = 100;

export function refuseAt(line: Line, message: string): never {
  return refuse('invalid', line.place, message);
}

/** The lines that hold anything, counting as blank those that a spreadsheet has padded with delimiters. */
export function linesOf(text: string): Line[] {
  const texts = text.split(/\r\r?\n|\n|\r/, MOST_LINES + 1);
  if (texts.length > MOST_LINES)
    refuse(
      'too-large',
      '',
      `The file has more than ${MOST_LINES} lines. Download fewer years: one is enough.`,
    );
  return texts
    .map((line, index) => ({
      place: `line ${index + 1}`,
      text: line
        .slice(0, LONGEST_LINE)
        .replace(/[\u200b\ufeff]/g, '')
        .replace(/[\u00a0\u202f]/g, ' ')
        .trim(),
    }))
    .filter((line) => /[^\s",;|\0]/.test(line.text));
}

export function headerLine(lines: readonly Line[], pattern: RegExp): Line | undefined {
  return lines.slice(0, HEADER_LINES).find(({ text }) => pattern.test(text));
}

/** No header groups its thousands, so either mark is a decimal mark. */
function numberIn(text: string): number {
  const digits = text.trim().replace('−', '-').replace(',', '.');
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(digits) ? Number(digits) : NaN;
}

export function isBetween(text: string | undefined, lowest: number, highest: number): boolean {
  return numberIn(text ?? '') >= lowest && numberIn(text ?? '') <= highest;
}

/** An elevation in metres. Files mark an unknown one with a figure such as -999, and serve without it. */
export function altitudeOf(text = ''): string | undefined {
  return isBetween(text, ...SITE_DEFAULTS.altitude.range) ? `${Math.round(numberIn(text))} m` : undefined;
}

export function headerNumber(
  line: Line,
  text: string,
  name: string,
  lowest: number,
  highest: number,
): number {
  if (isBetween(text, lowest, highest)) return numberIn(text);
  return refuseAt(
    line,
    `The ${name} is ${quoted(text)}, not a number from ${lowest} to ${highest}. Use the file as it was downloaded.`,
  );
}

/** The word after a label, whether or not a spreadsheet has parted the two into cells. */
export function wordAfter({ text }: Line, label: RegExp): string {
  const rest = text.split(label)[1] ?? '';
  return /^[\s":,;|]*([^\s",;|]*(?:,\d+)?)/.exec(rest)?.[1] ?? '';
}

export function latitudeOf(line: Line, text: string): number {
  return headerNumber(line, text, 'latitude', -90, 90);
}

export function longitudeOf(line: Line, text: string): number {
  return headerNumber(line, text, 'longitude', -180, 180);
}
