import { refuse } from '#contracts';
import { quoted } from '#units';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** Some 57 years of hours, which is more than any service holds. */
const MOST_LINES = 500_000;
const LONGEST_LINE = 5000;
/** Every format has said what it is, and where, within so many lines. */
export const HEADER_LINES = 100;

export function refuseAt(line: Line, message: string): never {
  return refuse('invalid', `line ${line.number}`, message);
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
      number: index + 1,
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

/** Nothing in a header reaches a thousand, so either mark is a decimal mark. */
export function headerNumber(
  line: Line,
  text: string,
  name: string,
  lowest: number,
  highest: number,
): number {
  const digits = text.trim().replace('−', '-').replace(',', '.');
  const value = /^[-+]?(\d+\.?\d*|\.\d+)$/.test(digits) ? Number(digits) : NaN;
  if (value >= lowest && value <= highest) return value;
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
