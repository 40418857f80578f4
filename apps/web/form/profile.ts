import type { ProfilePoint } from '#hydraulics';
import { toSignificant } from '#numerics';
import { show } from '#presentation';
import { fromSi, type NumberStyle, QuantityError, readUnit, splitQuantity, toSi } from '#units';
import type { Entry, Reading } from './field.ts';
import { inStyle, withLatinDigits } from './locale.ts';

export interface ProfileReading extends Reading {
  readonly points: readonly ProfilePoint[];
}

/** Tabs as a spreadsheet copies them, semicolons or commas as it saves them, or spaces as people type. */
function cellsOf(line: string, style: NumberStyle): string[] {
  const commas = style.decimal === '.' && !/\d +[-\d]/.test(line) ? /,/ : /, /;
  const separator = [/\t/, /;/, commas].find((mark) => mark.test(line)) ?? / +(?=[-−+\d])/;
  return line
    .split(separator)
    .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
    .filter(Boolean);
}

function isLength(unit: string): boolean {
  try {
    return !!readUnit(unit, 'altitude');
  } catch {
    return false;
  }
}

/** A heading's unit is in brackets, or is its last or only word. */
function unitIn(heading: string, fallback: string): string {
  const bracketed = /[([]\s*(.+?)\s*[)\]]/.exec(heading)?.[1];
  if (bracketed) readUnit(bracketed, 'altitude');
  const lastWord = heading.split(/[\s_,/]+/).at(-1) ?? '';
  return bracketed ?? (isLength(lastWord) ? lastWord : fallback);
}

const HEIGHT_HEADING = /elev|height|alt|level|cot[ea]|höhe|haut|niv|^[zh]\b/i;

function rowsOf({ text, unit }: Entry, style: NumberStyle): ProfilePoint[] {
  let units = [unit, unit];
  let isHeightFirst = false;
  const points: ProfilePoint[] = [];
  withLatinDigits(text, style)
    .split(/\r\n?|\n/)
    .forEach((line, index) => {
      const cells = cellsOf(line.trim(), style);
      try {
        if (points.length === 0 && !cells.some((cell) => /^[-−+]?[\d.,]/.test(cell))) {
          if (cells.length !== 2) return;
          units = cells.map((heading, column) => unitIn(heading, units[column]));
          isHeightFirst ||= HEIGHT_HEADING.test(cells[0]) && !HEIGHT_HEADING.test(cells[1]);
        } else if (cells.length > 0) {
          if (cells.length !== 2)
            throw new QuantityError(
              `Two columns are needed, distance and height, but this line has ${cells.length}.`,
            );
          const metres = cells.map((cell, column) => {
            const typed = splitQuantity(cell, style);
            return toSi(typed.value, readUnit(typed.unit || units[column], 'altitude'));
          });
          const [distance, elevation] = isHeightFirst ? metres.reverse() : metres;
          points.push({ distance, elevation });
        }
      } catch (error) {
        throw error instanceof QuantityError
          ? new QuantityError(`Line ${index + 1}: ${error.message}`)
          : error;
      }
    });
  return points;
}

/** A survey gives heights above the sea. Where it starts at the wellhead, that height is taken off them all. */
export function readProfile(entry: Entry, style: NumberStyle): ProfileReading {
  const rows = rowsOf(entry, style);
  if (rows.length === 0) throw new QuantityError('Paste two columns of numbers: distance, then height.');
  const datum = rows[0].distance === 0 ? rows[0].elevation : 0;
  const points = rows.map(({ distance, elevation }) => ({ distance, elevation: elevation - datum }));
  const inUnit = (metres: number): number => toSignificant(fromSi(metres, readUnit(entry.unit, 'length')), 9);
  const shown = (metres: number): string => show({ value: inUnit(metres), unit: entry.unit }, 4);
  const crest = points.reduce((highest, point) => (point.elevation > highest.elevation ? point : highest));
  const rebased = datum === 0 ? '' : ` Heights are taken from the first row's ${shown(datum)}.`;
  return {
    points,
    param: `${points.map(({ distance, elevation }) => `${inUnit(distance)}_${inUnit(elevation)}`).join('*')} ${entry.unit}`,
    value: points.map(({ distance, elevation }) => ({
      distance: `${inUnit(distance)} ${entry.unit}`,
      elevation: `${inUnit(elevation)} ${entry.unit}`,
    })),
    understood: `${points.length} ${points.length === 1 ? 'point' : 'points'}; the highest is ${shown(crest.elevation)} at ${shown(crest.distance)}.${rebased}`,
  };
}

export function profileEntry(param: string, style: NumberStyle): Entry {
  const [rows, unit] = param.split(' ');
  const lineOf = (row: string): string =>
    row
      .split('_')
      .map((cell) => inStyle(Number(cell), style))
      .join('\t');
  return { text: rows.split('*').map(lineOf).join('\n'), unit: unit === 'ft' ? 'ft' : 'm' };
}

export function profileText(points: readonly ProfilePoint[], unit: string, style: NumberStyle): string {
  const cell = (metres: number): string =>
    inStyle(Number(fromSi(metres, readUnit(unit, 'length')).toFixed(2)), style);
  return points.map(({ distance, elevation }) => `${cell(distance)}\t${cell(elevation)}`).join('\n');
}
