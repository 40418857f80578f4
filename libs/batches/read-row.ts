import type { Catalog, Fault } from '#contracts';
import { toSignificant } from '#numerics';
import { type Document, setValue, valueAt } from '#catalog-import';
import { type Cell, valueIn } from '#formats';
import { dimensionAmong, type Quantity, QuantityError, quoted } from '#units';
import type { Mapped } from './plan.ts';
import { type BatchField, FIELDS, misfitOf, TEST_STEPS } from './fields.ts';
import { halfATest } from './half-a-test.ts';
import type { Plan } from './plan.ts';
import { isBlank, isNothing, readField } from './read-cell.ts';
import { withSettings } from './settings.ts';

export interface RowReading {
  readonly kind: 'design' | 'check';
  readonly name: string;
  /** Less any cell that cannot be read. */
  readonly request: Document;
  /** The fields of a site's own figures that the settings gave instead. */
  readonly borrowed: readonly string[];
  /** Each has the path of a column's field, or none. */
  readonly faults: readonly Fault[];
  /** The column's field behind a path of the request. */
  fieldAt(path: string): string;
}

const fieldOf = ({ field = '' }: Mapped): BatchField | undefined => FIELDS.get(field);

function filledColumns(columns: readonly Mapped[], cells: readonly Cell[]): Mapped[] {
  return columns.filter((column) => {
    const field = fieldOf(column);
    return field && !isBlank(cells[column.at], field);
  });
}

/** From the heading, or from a column of units. Throws a `QuantityError`. */
function unitOf(column: Mapped, cells: readonly Cell[]): string | undefined {
  const own = cells[column.unitsAt ?? -1];
  if (isNothing(own)) return column.unit;
  const misfit = misfitOf(fieldOf(column) as BatchField, String(own), '');
  if (misfit) throw new QuantityError(misfit);
  return String(own);
}

export function isCheck(columns: readonly Mapped[], cells: readonly Cell[]): boolean {
  return (
    filledColumns(
      columns.filter(({ field }) => field?.startsWith('equipment.')),
      cells,
    ).length > 0
  );
}

const TOTAL =
  '(grand |sub-? ?|sous-)?(totals?|totaux|total général|total geral|total general|sum|average|mean|moyenne)';
const [ONLY_TOTAL, WITH_TOTAL] = [
  new RegExp(`^${TOTAL}:?$`, 'i'),
  /^(grand |sub-? ?|sous-)?tota(ls?|ux|is|les)\b|\b(sub-?)?totals?:?$/i,
];

/** Designed as if it were a site, a row of totals would go on the bill. */
export function totalsIn(
  cells: readonly Cell[],
  columns: readonly Mapped[],
): 'surely' | 'perhaps' | undefined {
  const name = cells[columns.find(({ field }) => field === 'name')?.at ?? -1];
  const first = cells.find((cell) => cell !== '');
  if (ONLY_TOTAL.test(String(name || first))) return 'surely';
  return WITH_TOTAL.test(String(name || first)) || ONLY_TOTAL.test(String(first)) ? 'perhaps' : undefined;
}

/** By more than a season moves the level at rest. */
const disagree = (first: number, second: number): boolean =>
  Math.abs(first - second) > 2 + 0.2 * Math.abs(second);

/** Closes up over blank steps, and turns a pumping level into a drawdown. Gives the step behind each test. */
function gatherTests(own: Document, { shared, columns }: Plan, faults: Fault[]): number[] {
  const given = valueAt(own, 'borehole.tests') as
    Record<number, Record<string, Quantity | undefined>> | undefined;
  if (!given) return [];
  // A duration is often filled down a whole column, tested or not.
  const steps = [...Array(TEST_STEPS).keys()].filter((step) =>
    Object.keys(given[step] ?? {}).some((part) => part !== 'duration'),
  );
  if (steps.length === 0) {
    delete (own.borehole as Document).tests;
    return [];
  }
  const rest = valueAt(own, 'borehole.staticLevel') as Quantity | undefined;
  const tests = steps.map((step) => {
    const { flow, drawdown, level, duration } = given[step];
    faults.push(...halfATest(step, given[step], columns));
    if (!level) return { flow, drawdown, duration };
    const fall = rest && toSignificant(level.value - valueIn(level.unit, rest, 'depth'), 10);
    const path = `borehole.tests.${step}.level`;
    if (drawdown) {
      if (
        rest &&
        disagree(valueIn('m', level, 'depth') - valueIn('m', rest, 'depth'), valueIn('m', drawdown, 'length'))
      )
        faults.push({
          path,
          message: 'Less the static level, this is far from the drawdown. Mend one, or leave it blank.',
        });
      return { flow, drawdown, duration };
    }
    if (fall !== undefined && fall < 0)
      faults.push({ path, message: 'This is above the static level. Give both down from the wellhead.' });
    if (!rest && valueAt(shared, 'borehole.staticLevel'))
      faults.push({ path, message: "This needs the row's own static level." });
    // A drawdown has no datum, and every unit that names one is metres.
    return {
      flow,
      duration,
      drawdown:
        fall === undefined
          ? undefined
          : { value: fall, unit: dimensionAmong(level.unit, ['length']) ? level.unit : 'm' },
    };
  });
  setValue(own, 'borehole.tests', tests);
  return steps;
}

const LISTS = ['borehole.screens', 'equipment.mainSections'];

/** Closes up a list over its blank items. Gives the columns' number behind each that is left. */
function gatherList(own: Document, path: string): string[] {
  const given = valueAt(own, path) as Document | undefined;
  if (given) setValue(own, path, Object.values(given));
  return Object.keys(given ?? {});
}

function gatherSun(own: Document, shared: Document): void {
  const site = own.site as { solar?: { irradiation?: object } } | undefined;
  const months = site?.solar?.irradiation;
  if (site?.solar && months) site.solar.irradiation = Array.from({ ...months, length: 12 });
  // A position alone asks for no solar.
  else if (valueAt(shared, 'site.solar.irradiation') === undefined && !valueAt(shared, 'site.solar.hourly'))
    delete site?.solar;
}

function supplyOfCheck(named: readonly string[], equipment: Document, faults: Fault[]): string | undefined {
  const possible = named.filter((supply) => supply !== 'engine');
  if (possible.length === 1) return possible[0];
  const [hasArray, hasGenerator] = [['module', 'arrayPower'], ['generator']].map((parts) =>
    parts.some((part) => valueAt(equipment, `supply.${part}`)),
  );
  if (hasArray || hasGenerator) return hasArray ? (hasGenerator ? 'hybrid' : 'solar') : 'generator';
  faults.push({
    path: 'supplies',
    message: 'Say which one this pump runs on: grid, generator, solar or hybrid.',
  });
  return undefined;
}

/** A row gives its pump's depth and supply in the same columns for a check as for a design. */
function asCheck(design: Document, own: Document, catalog: Catalog, faults: Fault[]): Document {
  const { supplies = [], starter, pumpDepth, candidates, practice, margins, ...place } = design;
  const { pump, supply, ...parts } = place.equipment as Document;
  const found =
    typeof pump === 'string'
      ? catalog.resolve(pump, ['submersible', 'dc-pump', 'pc-combination'])
      : undefined;
  if (typeof found !== 'object') {
    const why = found
      ? `The catalog has no pump ${quoted(String(pump))}.${/ The nearest.*/.exec(found)?.[0] ?? ''}`
      : 'This is required where a row names other equipment.';
    faults.push({
      path: 'equipment.pump',
      message: `${why} To design this site, leave its equipment blank.`,
    });
    return { ...place, equipment: { ...parts, pumpDepth } };
  }
  if (found.kind === 'pc-combination') {
    if (supply || (own.supplies && !(own.supplies as string[]).includes('engine')))
      faults.push({ path: 'supplies', message: 'A progressive-cavity pump runs only on an engine.' });
    return { ...place, equipment: { type: 'progressive-cavity', combination: pump, ...parts, pumpDepth } };
  }
  const type =
    found.kind === 'dc-pump' && !own.supplies
      ? 'solar'
      : supplyOfCheck(supplies as string[], { supply }, faults);
  const startsByItself = type === 'solar' || type === 'hybrid' || parts.speedRatio || parts.pumpSpeed;
  const source = { ...(supply as Document), type, starter: startsByItself ? own.starter : starter };
  return { ...place, equipment: { type: 'submersible', pump, ...parts, pumpDepth, supply: source } };
}

const MOVED: Readonly<Record<string, string>> = {
  'equipment.pumpDepth': 'pumpDepth',
  'equipment.combination': 'equipment.pump',
  'equipment.supply.type': 'supplies',
  'equipment.supply.starter': 'starter',
  demand: 'demand.population',
};

function faultOfWholeRow(cells: readonly Cell[], filled: readonly Mapped[], plan: Plan): string | undefined {
  const { widest = Infinity, headed = Infinity, dialect } = plan;
  if (cells.length > widest || cells.slice(headed).some((cell) => cell !== ''))
    return `This row has more cells than there are headings. Put a cell that holds ${quoted(dialect?.delimiter ?? '')} in quotes.`;
  if (filled.every(({ field }) => field === 'name')) return "This row has none of a site's figures.";
  return (
    totalsIn(cells, plan.columns) && 'This looks like a row of totals. If it is a site, name it otherwise.'
  );
}

/** Sites seldom share these, so a setting for one is a stand-in. */
const OWN_FIGURES = [
  'borehole.staticLevel',
  'borehole.safeYield',
  'delivery.length',
  'delivery.rise',
  'demand.population',
  'demand.dailyVolume',
  'demand.flow',
];

export function readRow(cells: readonly Cell[], plan: Plan, catalog: Catalog): RowReading {
  const own: Document = {};
  const faults: Fault[] = [];
  const filled = filledColumns(plan.columns, cells);
  for (const column of filled) {
    const field = fieldOf(column) as BatchField;
    try {
      setValue(
        own,
        field.path,
        readField(cells[column.at], field, unitOf(column, cells), plan.style, catalog),
      );
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      faults.push({ path: field.path, message: error.message });
    }
  }
  const name = String(own.name ?? '');
  // The name is only a label here, so no name can spoil its row.
  if (name)
    own.name = name
      .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
      .slice(0, 200)
      .replace(/\p{Cs}/u, '');
  const kind = isCheck(plan.columns, cells) ? 'check' : 'design';
  const whole = faultOfWholeRow(cells, filled, plan);
  if (whole)
    return {
      kind,
      name,
      request: { name: own.name },
      borrowed: [],
      faults: [{ path: '', message: whole }],
      fieldAt: (path) => path,
    };
  const steps = gatherTests(own, plan, faults);
  const numbers = new Map(LISTS.map((list) => [list, gatherList(own, list)]));
  gatherSun(own, plan.shared);
  // With the sections there, a missing value is named, and not just its section.
  const design = withSettings(
    { borehole: {}, delivery: {}, demand: {}, ...(kind === 'check' && { equipment: {} }), ...own },
    plan.shared,
  );
  return {
    kind,
    name,
    request: kind === 'check' ? asCheck(design, own, catalog, faults) : design,
    borrowed: OWN_FIGURES.filter(
      (path) => valueAt(own, path) === undefined && valueAt(design, path) !== undefined,
    ),
    faults,
    fieldAt(path) {
      const [, index, part] = /^borehole\.tests\.(\d+)\.(\w+)/.exec(path) ?? [];
      const step = `borehole.tests.${steps[Number(index)] ?? index}`;
      const has = (field: string): boolean => plan.columns.some((column) => column.field === field);
      if (part)
        return part === 'drawdown' && !has(`${step}.drawdown`) && has(`${step}.level`)
          ? `${step}.level`
          : `${step}.${part}`;
      const [, list, item, rest] = /^(\w+\.\w+)\.(\d+)(\.\w+)/.exec(path) ?? [];
      if (numbers.has(list)) return `${list}.${numbers.get(list)?.[Number(item)] ?? item}${rest}`;
      return MOVED[path] ?? path.replace(/^supplies\.\d+$/, 'supplies');
    },
  };
}
