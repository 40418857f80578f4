import { type BatchColumn, type BatchResult, ROW_VERDICTS } from '#contracts';
import { toSignificant } from '#numerics';
import { showAssumed } from '#presentation';
import { type Document, valueAt } from '#catalog-import';
import { PRACTICES, SUPPLIES } from '#station';
import { lettersOf } from '#formats';
import { MEASURES, type Quantity } from '#units';
import type { Answered } from './answer-row.ts';
import { FIELDS, measureOf } from './fields.ts';
import type { Plan } from './plan.ts';
import { addLine, billOf, centsOf, type Summed, tenderLinesOf } from './tender.ts';

/** What some rows add up to. A job stores it, so it may gain fields but not lose or change any. */
export interface Tally {
  /** By a name such as "verdict pass" or "capitalCost". */
  readonly sums: Readonly<Record<string, number>>;
  readonly lines: readonly Summed[];
  readonly assumptions: BatchResult['assumptions'];
}

/** Those that a reader can check against the sites. */
const TELLING =
  /^(site|borehole|delivery|demand|storage)\.|^economics\.(dieselPrice|gridPrice|years|discountRate)$/;

function standIn(path: string, request: Document): Tally['assumptions'][number] {
  const given = valueAt(request, path) as Quantity | string | number;
  return {
    path,
    meaning: FIELDS.get(path)?.label ?? path,
    value: typeof given === 'object' ? `${given.value} ${given.unit}` : String(given),
    source: 'Given once for all sites, where a row has none.',
    rows: 1,
  };
}

function hasYield(request: Document): boolean {
  const { safeYield, tests = [] } = request.borehole as { safeYield?: unknown; tests?: unknown[] };
  return safeYield !== undefined || tests.length > 0;
}

export function tallyOf(
  { answer, findings, borrowed = [], station }: Answered,
  { options, units }: Plan,
): Tally {
  const sums: Record<string, number> = { [`verdict ${answer.verdict}`]: 1 };
  for (const { severity, code } of findings) sums[`rule ${severity} ${code}`] = 1;
  if (!station) return { sums, lines: [], assumptions: [] };
  const { request, result } = station;
  const defaults = result.assumptions
    .filter(({ path }) => TELLING.test(path))
    .map((assumption) => ({
      ...assumption,
      value: showAssumed(assumption).replaceAll('\u00a0', ' '),
      rows: 1,
    }));
  const assumptions = [...borrowed.map((path) => standIn(path, request)), ...defaults];
  if (answer.kind === 'check' && (!options.billChecks || answer.verdict === 'fail'))
    return { sums, lines: [], assumptions };
  Object.assign(sums, {
    sites: 1,
    [`supply ${result.supply}`]: 1,
    ...(answer.practice && { [`practice ${answer.practice}`]: 1 }),
    missingMargins: answer.marginsMissed?.length ? 1 : 0,
    withoutYield: hasYield(request) ? 0 : 1,
    population: valueAt(request, 'demand.population') ?? 0,
    dailyVolume: result.daily.volume.value,
    dailyFuel: result.daily.fuel.value,
    capitalCost: centsOf(result.economics.capitalCost),
    yearlyCost: centsOf(result.economics.yearlyCost),
    lifeCycleCost: centsOf(result.economics.lifeCycleCost),
  });
  return { sums, lines: tenderLinesOf(result, request, units), assumptions };
}

export function addUp(tallies: Iterable<Tally>): Tally {
  const sums: Record<string, number> = {};
  const lines = new Map<string, Summed>();
  const assumptions = new Map<string, Tally['assumptions'][number]>();
  for (const tally of tallies) {
    for (const [name, amount] of Object.entries(tally.sums)) sums[name] = (sums[name] ?? 0) + amount;
    for (const line of tally.lines) addLine(lines, line);
    for (const assumption of tally.assumptions) {
      const { value = assumption.value, rows = 0 } = assumptions.get(assumption.path) ?? {};
      assumptions.set(assumption.path, {
        ...assumption,
        value: value === assumption.value ? value : 'Differs between sites',
        rows: rows + assumption.rows,
      });
    }
  }
  return { sums, lines: [...lines.values()], assumptions: [...assumptions.values()] };
}

export function shownColumns({ columns }: Plan): BatchColumn[] {
  return columns.map(({ at, heading, field: path, unit, example, note }) => {
    const field = FIELDS.get(path ?? '');
    const isUnitUsed = field && (measureOf(field) || unit?.includes('%'));
    return {
      letter: lettersOf(at),
      heading,
      field: path ?? null,
      label: field?.label,
      unit: isUnitUsed ? unit : undefined,
      example,
      note,
    };
  });
}

export function resultOf({ sums, lines, assumptions }: Tally, plan: Plan): BatchResult {
  const sum = (name: string): number => sums[name] ?? 0;
  const daily = (name: string, measure: 'dailyVolume' | 'dailyLitres'): Quantity => ({
    value: toSignificant(sum(name), 6),
    unit: MEASURES[measure][plan.units].symbol,
  });
  const rules = Object.entries(sums).flatMap(([name, rows]) => {
    const [what, severity, code] = name.split(' ');
    return what === 'rule' ? { code, severity: severity as 'fail' | 'warn', rows } : [];
  });
  return {
    name: plan.options.name,
    rows: plan.designs + plan.checks,
    designs: plan.designs,
    checks: plan.checks,
    verdicts: Object.fromEntries(
      ROW_VERDICTS.map((verdict) => [verdict, sum(`verdict ${verdict}`)]),
    ) as BatchResult['verdicts'],
    rules: rules.sort(
      (first, second) => first.severity.localeCompare(second.severity) || second.rows - first.rows,
    ),
    currency: plan.currency,
    tender: {
      sites: sum('sites'),
      supplies: Object.fromEntries(
        SUPPLIES.map((supply) => [supply, sum(`supply ${supply}`)]).filter(([, sites]) => sites),
      ),
      practices: Object.fromEntries(
        PRACTICES.map((practice) => [practice, sum(`practice ${practice}`)]).filter(([, sites]) => sites),
      ),
      missingMargins: sum('missingMargins'),
      withoutYield: sum('withoutYield'),
      population: Math.round(sum('population')),
      dailyVolume: daily('dailyVolume', 'dailyVolume'),
      dailyFuel: daily('dailyFuel', 'dailyLitres'),
      capitalCost: sum('capitalCost') / 100,
      yearlyCost: sum('yearlyCost') / 100,
      lifeCycleCost: sum('lifeCycleCost') / 100,
    },
    billOfQuantities: billOf(lines),
    assumptions,
    columns: shownColumns(plan),
    notes: [...plan.notes],
  };
}
