import { toSignificant } from '#numerics';
import { COORDINATES, readCoordinate } from '#units';
import type { Reader } from './field.ts';
import type { Entry, Reading } from './field.ts';
import { withLatinDigits } from './locale.ts';

export function coordinateReader(axis: keyof typeof COORDINATES): (entry: Entry, reader: Reader) => Reading {
  return ({ text }, { style }) => {
    const value = readCoordinate(withLatinDigits(text, style), axis);
    const side = COORDINATES[axis].sides[Number(value < 0)];
    return { param: String(value), value, understood: `${toSignificant(Math.abs(value), 5)}° ${side}` };
  };
}
