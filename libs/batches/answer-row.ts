import {
  type BatchRow,
  type Catalog,
  type CheckResponse,
  checkRequestSchema,
  designRequestSchema,
  type Fault,
  InputError,
  runCheck,
  runDesign,
} from '#contracts';
import {
  bestOfEachSupply,
  lineOf,
  marginsMissedBy,
  nameplateInWords,
  regulationInWords,
  reliefValvesInWords,
  starterOf,
} from '#presentation';
import type { Document } from '#catalog-import';
import { FIELDS } from './fields.ts';
import type { Plan, PlannedRow } from './plan.ts';
import { readRow, type RowReading } from './read-row.ts';

type Findings = CheckResponse['findings'];

export interface Answered {
  readonly answer: BatchRow;
  readonly findings: Findings;
  readonly borrowed?: RowReading['borrowed'];
  /** The design that was chosen, or the set that was checked. */
  readonly station?: { readonly request: Document; readonly result: CheckResponse };
}

/** By field and fault, what to do about the cells that lists of boreholes most often hold in place of a figure. */
const REMEDIES = [
  [/^borehole\./, /^"(dry|nil|none|sec|seco)" is not a number/i, 'If the borehole is dry, take its row out.'],
  [
    /^borehole\.(safeYield|tests\.\d\.flow)$/,
    /^0\s\S+ is too low/,
    'Leave it blank if it was not measured, or take the row out if the borehole is dry.',
  ],
  [
    /^borehole\.(staticLevel|tests\.\d\.level)$/,
    /^[-−].* is too low/,
    'Give the depth below the ground with no minus sign, and 0 for water that overflows.',
  ],
  [
    /^borehole\.(?!staticLevel)/,
    /is (too low: [^.]*(\.\d)?[^.]*|not a number)\.$/,
    'Mend it, or leave it blank if it is not known.',
  ],
] as const;

function faultsInWords(faults: readonly Fault[], { columns }: Plan, { fieldAt }: RowReading): string {
  const byField = new Map<string, string>();
  // A cell that cannot be read is also missing from the request, and only the first of those is worth saying.
  for (const { path, message } of faults) {
    const field = fieldAt(path);
    const isKnockOn = field.endsWith('.level') && byField.has('borehole.staticLevel');
    if (!byField.has(field) && !isKnockOn) byField.set(field, message);
  }
  return [...byField]
    .map(([field, message]) => {
      const column = columns.find((one) => one.field === field);
      const place = column?.heading || (FIELDS.get(field)?.label ?? field);
      const words = message
        .replace(
          /^(This is required\.) (Give it with its unit|Give a catalog key).*/,
          column ? '$1' : '$1 The sheet has no column for it.',
        )
        .replace(
          /^Give one of flow, dailyVolume, population\./,
          'This is required, unless a daily volume or a flow is given.',
        );
      const remedy =
        column && REMEDIES.find(([fields, fault]) => fields.test(field) && fault.test(words))?.[2];
      return [place && `${place}:`, words, remedy].filter(Boolean).join(' ');
    })
    .join(' ');
}

/** Every fault of a row, in words that name its columns. Empty where there is none. */
export function refusalOf(reading: RowReading, plan: Plan, catalog: Catalog): string {
  const { kind, request, faults } = reading;
  try {
    const hidesTheRest = faults.some(({ path }) => path === '' || path === 'equipment.pump');
    if (!hidesTheRest) catalog.read(kind === 'check' ? checkRequestSchema : designRequestSchema, request);
    return faultsInWords(faults, plan, reading);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return faultsInWords([...faults, ...error.faults], plan, reading);
  }
}

/** With ordinary spaces, so that a spreadsheet's search finds it. Absent where it is empty. */
const plainly = (words?: string): string | undefined => words?.replaceAll('\u00a0', ' ') || undefined;

function figuresOf(result: CheckResponse): Partial<BatchRow> {
  const { setting, operatingPoint, daily, economics, components } = result;
  const keyOf = (item: string): string | undefined => lineOf(result, item)?.key;
  const [pump] = components;
  return {
    supply: result.supply,
    pump: pump.key,
    pumpName: pump.kind === 'pc-combination' ? pump.name : lineOf(result, 'pump')?.description,
    pumpDepth: setting.pumpDepth,
    riser: keyOf('riser') ?? keyOf('column'),
    cable: keyOf('cable'),
    main: keyOf('main'),
    engine: keyOf('engine') ?? keyOf('generator'),
    engineSpeed: setting.engineSpeed,
    pumpPulley: setting.pumpPulley,
    arrayPower: result.solar?.arrayPower,
    tank: result.storage?.volume,
    mainSections: result.mainSections?.map(({ pipe, length }) => ({ pipe, length })),
    motor: plainly(result.motor && nameplateInWords(result.motor)),
    starter: starterOf(result),
    regulation: plainly(regulationInWords(result)),
    reliefValves: plainly(reliefValvesInWords(result)),
    towerHeight: result.storage?.towerHeight,
    capitalCost: economics.capitalCost,
    ...(operatingPoint && {
      flow: operatingPoint.flow,
      head: operatingPoint.head,
      dailyVolume: daily.volume,
      dailyHours: daily.hours,
      dailyEnergy: daily.energy,
      dailyFuel: daily.fuel,
      yearlyCost: economics.yearlyCost,
      lifeCycleCost: economics.lifeCycleCost,
      costPerCubicMetre: economics.costPerCubicMetre ?? undefined,
    }),
  };
}

/** Failures first, with their remedies. That ratings are illustrative holds for nearly every row, so it is short, and last. */
function findingsInWords(findings: Findings): Pick<BatchRow, 'message' | 'rules'> {
  const rank = ({ severity, code }: Findings[number]): number =>
    severity === 'fail' ? 0 : code === 'unverified-data' ? 2 : 1;
  const sorted = findings.toSorted((first, second) => rank(first) - rank(second));
  const sentences = sorted.flatMap(({ severity, code, message, remedy }) =>
    severity === 'fail'
      ? [message, remedy]
      : [code === 'unverified-data' ? 'Some of its ratings are illustrative.' : message],
  );
  return {
    message: [...new Set(sentences)].join(' ').replaceAll('\u00a0', ' '),
    rules: [...new Set(sorted.map(({ code }) => code))],
  };
}

function calculate(
  { kind, request }: RowReading,
  { units }: Plan,
  catalog: Catalog,
): Omit<Answered, 'answer'> & { ofDesign?: Partial<BatchRow> } {
  if (kind === 'check') {
    const result = runCheck(request, catalog, units);
    return { findings: result.findings, station: { request, result } };
  }
  const design = runDesign({ ...request, limit: 1 }, catalog, units);
  const [best, ...others] = bestOfEachSupply(design.options);
  if (!best) return { findings: design.findings };
  // That another supply has no design takes nothing from this one, unless a motor to suit would mend that.
  const ofSite = design.findings.filter(({ code }) => code !== 'no-design' && code !== 'yield-exceeded');
  const unsuited = design.rejected
    .filter(({ code }) => code === 'motor-supply')
    .map(({ code, message, remedy }): Findings[number] => ({ code, severity: 'warn', message, remedy }));
  return {
    findings: [...best.result.findings, ...(best.findings ?? []), ...ofSite, ...unsuited],
    station: { request, result: best.result },
    ofDesign: {
      otherSupplies: others.map(({ supply, result }) => ({
        supply,
        lifeCycleCost: result.economics.lifeCycleCost,
      })),
      practice: design.practice,
      marginsMissed: marginsMissedBy(best),
      ...best.headroom,
      reason: plainly(best.reason),
    },
  };
}

/** Never throws for what is in the row. `onFault` hears of any fault of Wellwright's own. */
export function answerRow(
  [row, cells]: PlannedRow,
  plan: Plan,
  catalog: Catalog,
  onFault: (error: unknown) => void,
): Answered {
  const reading = readRow(cells, plan, catalog);
  const { name, kind } = reading;
  const refused = (message: string): Answered => ({
    answer: { row, name, kind, verdict: 'refused', message: message.replaceAll('\u00a0', ' '), rules: [] },
    findings: [],
  });
  try {
    if (reading.faults.length > 0) return refused(refusalOf(reading, plan, catalog));
    const { findings, station, ofDesign } = calculate(reading, plan, catalog);
    const verdict = !station
      ? 'no-design'
      : station.result.verdict === 'pass' && findings.length > 0
        ? 'warn'
        : station.result.verdict;
    const figures = station && figuresOf(station.result);
    return {
      answer: { row, name, kind, verdict, ...findingsInWords(findings), ...figures, ...ofDesign },
      findings,
      borrowed: reading.borrowed,
      station,
    };
  } catch (error) {
    if (error instanceof InputError) return refused(faultsInWords(error.faults, plan, reading));
    onFault(error);
    return refused('Wellwright met a fault of its own on this row, and has logged it.');
  }
}
