import type { Fault } from '#contracts';
import { quoted, type UnitSystem } from '#units';
import { type Mapped, placeOfColumn } from './columns.ts';
import { FIELDS, usualUnitOf } from './fields.ts';
import type { Survey } from './survey.ts';

const lacksUnit = ({ at, unit }: Mapped, { bare, withUnits }: Survey): boolean =>
  !unit && bare.has(at) && !withUnits.has(at);

/** A design can do without these, and lists of boreholes often hold them with no unit. */
const DISPENSABLE = /^(borehole\.(screens\.|tests\.\d\.duration)|storage\.towerHeight|site\.electricity\.)/;

/** Such a column passes through with a note, unless the user has said what it holds. */
export function withoutUnitless(columns: readonly Mapped[], survey: Survey, units: UnitSystem): Mapped[] {
  const isScreen = ({ field }: Mapped): boolean => !!field?.startsWith('borehole.screens.');
  const isDropped = (column: Mapped): boolean => lacksUnit(column, survey) && !column.isChosen;
  // Half a screen would spoil its row.
  const dropsScreens = columns.filter(isScreen).every(isDropped);
  return columns.map(({ isChosen, ...column }) => {
    const field = FIELDS.get(column.field ?? '');
    const usual = field && DISPENSABLE.test(field.path) && usualUnitOf(field, units);
    if (!usual || !(isScreen(column) ? dropsScreens : isDropped({ ...column, isChosen }))) return column;
    const { at, heading } = column;
    return { at, heading, note: `To use it, give its unit, as in ${quoted(`${heading} (${usual})`)}.` };
  });
}

export function missingUnits(columns: readonly Mapped[], survey: Survey, units: UnitSystem): Fault[] {
  return columns.flatMap((column) => {
    const field = FIELDS.get(column.field ?? '');
    const usual = field && usualUnitOf(field, units);
    if (!usual || !lacksUnit(column, survey)) return [];
    return {
      path: placeOfColumn(column),
      message: `Its numbers have no unit. Give one, as in the heading ${quoted(`${column.heading} (${usual})`)}.`,
    };
  });
}
