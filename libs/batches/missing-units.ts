import type { Fault, UnitQuestion } from '#contracts';
import { lettersOf } from '#formats';
import { type Measure, MEASURES, quoted, type UnitSystem } from '#units';
import { placeOfColumn } from './columns.ts';
import { type Mapped } from './plan.ts';
import { FIELDS, measureOf, usualUnitOf } from './fields.ts';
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

/** Where sheets use more than the two units that Wellwright shows. */
const COMMON_UNITS: Partial<Record<Measure, readonly string[]>> = {
  flow: ['m3/h', 'L/s', 'L/min', 'L/h', 'm3/day', 'gpm'],
  length: ['m', 'km', 'ft'],
  diameter: ['mm', 'in', 'cm'],
  volume: ['m3', 'L', 'gal'],
  dailyVolume: ['m3/day', 'L/day', 'gal/day'],
  hours: ['h', 'min'],
};

interface Unitless {
  readonly column: Mapped;
  /** The usual one first. */
  readonly units: string[];
}

function unitless(columns: readonly Mapped[], survey: Survey, system: UnitSystem): Unitless[] {
  return columns.flatMap((column) => {
    const field = FIELDS.get(column.field ?? '');
    const measure = field && measureOf(field);
    if (!measure || !lacksUnit(column, survey)) return [];
    const { metric, us } = MEASURES[measure];
    const all = COMMON_UNITS[measure] ?? [metric.symbol, us.symbol];
    const usual = usualUnitOf(field, system) as string;
    const first = all.find((unit) => unit === usual || unit === `${usual}/day`) ?? usual;
    return { column, units: [...new Set([first, ...all])] };
  });
}

export function missingUnits(columns: readonly Mapped[], survey: Survey, system: UnitSystem): Fault[] {
  return unitless(columns, survey, system).map(({ column, units: [usual] }) => ({
    path: placeOfColumn(column),
    message: `Its numbers have no unit. Give one, as in the heading ${quoted(`${column.heading} (${usual})`)}.`,
  }));
}

/** One for each of `missingUnits`. */
export function unitQuestions(
  columns: readonly Mapped[],
  survey: Survey,
  system: UnitSystem,
): UnitQuestion[] {
  return unitless(columns, survey, system).map(({ column: { at }, units }) => ({
    letter: lettersOf(at),
    units,
  }));
}
