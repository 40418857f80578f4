import { allowanceLine, amountOf, type BillLine, type LifeCycle, lifeCycleOf } from '#economics';
import { type Component, illustrativeRatings, nameOf, withParts } from '#equipment';
import { type LineValve, pressureOf } from '#hydraulics';
import type { CubicMetres, CubicMetresPerSecond, Kilograms, Metres, Pascals } from '#units';
import { costsOf, solve, supplyOf, yearlyCo2Of } from './assess.ts';
import { type Curves, curvesOf } from './curves.ts';
import type { Day } from './day.ts';
import type { Assumption, AssumptionLog } from './defaults/default.ts';
import { lineValvesOf } from './line-valves.ts';
import { distinctPipesIn } from './main-lines.ts';
import { type OperatingPoint, operatingPointOf } from './operating-point.ts';
import { settlePlace } from './place.ts';
import { familyOf } from './pumps/families.ts';
import type { Settings } from './pumps/family.ts';
import { canBeSet, type ReliefValve, reliefValvesOf } from './relief-valves.ts';
import type { Equipment, PartsOnOffer, PlaceRequest, Supply } from './request.ts';
import { unverifiedFinding } from './rules/data-rules.ts';
import { failuresFirst, type Finding, type Verdict, verdictOf } from './rules/finding.ts';
import { implausibleFindings } from './rules/implausible-input.ts';
import { judge } from './rules/judge.ts';
import { lonePumpFindings } from './rules/lone-pump.ts';
import { judgeWithRemedies } from './rules/remedies/mend.ts';
import type { Station } from './station.ts';
import { storageOf } from './storage/of-station.ts';
import { householdTariffOf } from './tariff.ts';

export interface CheckRequest extends PlaceRequest {
  readonly equipment: Equipment;
}

export interface DataQuality {
  readonly illustrativeRatings: readonly { readonly key: string; readonly fields: readonly string[] }[];
  /** Items of the bill. */
  readonly estimatedPrices: readonly string[];
  readonly missingPrices: readonly string[];
}

export interface CheckResult extends Settings {
  readonly verdict: Verdict;
  readonly supply: Supply;
  /** Where the main is of several pipes. */
  readonly mainSections?: readonly { pipe: string; name: string; from: Metres; length: Metres }[];
  readonly marks: readonly LineValve[];
  /** Those that have a setting. For any other, `pipe-pressure` fails. */
  readonly reliefValves: readonly (Pick<ReliefValve, 'distance' | 'flow' | 'side'> & { setting: Pascals })[];
  readonly safeYield?: CubicMetresPerSecond;
  readonly operatingPoint: OperatingPoint | null;
  readonly daily: Day;
  readonly storage?: {
    readonly volume: CubicMetres;
    readonly needed: CubicMetres;
    readonly isCosted: boolean;
    readonly towerHeight?: Metres;
  };
  readonly findings: readonly Finding[];
  readonly billOfQuantities: readonly (BillLine & { readonly amount: number })[];
  readonly economics: LifeCycle & {
    readonly currency: string;
    readonly yearlyCo2: Kilograms;
    readonly householdTariff?: number;
  };
  readonly curves: Curves;
  readonly components: readonly Component[];
  readonly dataQuality: DataQuality;
  readonly assumptions: readonly Assumption[];
}

const SECTIONS = [
  'pipeline',
  'network',
  'limits',
  'taps',
  'pumping',
  'site',
  'borehole',
  'delivery',
  'demand',
  'equipment',
  'storage',
  'parameters',
  'economics',
  'rules',
  'margins',
];

const RANKS = new Map(SECTIONS.map((section, rank) => [section, rank]));

function sectionOf(path: string): string {
  const dot = path.indexOf('.');
  return dot < 0 ? path : path.slice(0, dot);
}

export function assumptionsIn(log: AssumptionLog): Assumption[] {
  const bySection = SECTIONS.map((): Assumption[] => []);
  for (const assumption of log.values())
    bySection[RANKS.get(sectionOf(assumption.path)) ?? -1]?.push(assumption);
  return ([] as Assumption[]).concat(...bySection);
}

function componentsOf(station: Station): Component[] {
  const chosen = [
    ...familyOf(station).components(station),
    ...distinctPipesIn(station.equipment),
    storageOf(station)?.bought?.tank,
  ];
  return [...new Set(chosen.flatMap((component) => (component ? withParts(component) : [])))];
}

function dataQualityOf(components: readonly Component[], bill: readonly BillLine[]): DataQuality {
  const itemsPriced = (basis: BillLine['priceBasis']): string[] =>
    bill.filter(({ priceBasis }) => priceBasis === basis).map(({ item }) => item);
  return {
    illustrativeRatings: components
      .map((component) => ({ key: component.key, fields: illustrativeRatings(component) }))
      .filter(({ fields }) => fields.length > 0),
    estimatedPrices: itemsPriced('estimate'),
    missingPrices: itemsPriced('missing'),
  };
}

/** Trying a failure's remedies takes many times as long as the check, so a caller that shows none can do without. */
export function checkStation(
  request: CheckRequest,
  onOffer: PartsOnOffer,
  triesRemedies = true,
): CheckResult {
  const log: AssumptionLog = new Map();
  const place = settlePlace(request, supplyOf(request.equipment), onOffer.tanks, log);
  const station = solve(request.equipment, place, onOffer);
  const { equipment, day } = station;
  const family = familyOf(station);
  family.noteAssumptions?.(station);

  const components = componentsOf(station);
  const findings = failuresFirst([
    ...(triesRemedies ? judgeWithRemedies(station, onOffer) : judge(station)),
    ...lonePumpFindings(station, onOffer),
    ...implausibleFindings(place),
    unverifiedFinding(components, place),
  ]);

  const costs = costsOf(station);
  const lifeCycle = lifeCycleOf(costs.bill, costs.running, day.volume, place.discounting);
  const installation = allowanceLine(
    'installation',
    'Transport and installation',
    lifeCycle.installation,
    Infinity,
    true,
  );
  const bill = [...costs.bill.filter(({ quantity }) => quantity > 0), installation];
  const shown = family.shownDuty(station, onOffer);
  const storage = storageOf(station);
  const { sections } = station.system.main;
  return {
    verdict: verdictOf(findings),
    supply: supplyOf(equipment),
    ...family.settings(station),
    mainSections:
      sections.length > 1
        ? sections.map(({ pipe, from, length }) => ({ pipe: pipe.key, name: nameOf(pipe), from, length }))
        : undefined,
    marks: lineValvesOf(station),
    reliefValves: reliefValvesOf(station)
      .filter(canBeSet)
      .map((valve) => ({
        ...valve,
        setting: pressureOf(valve.setting, place.water),
      })),
    safeYield: place.borehole.safeYield,
    operatingPoint: operatingPointOf(shown),
    daily: day,
    storage: storage && { ...storage, isCosted: !!storage.bought, towerHeight: request.storage?.towerHeight },
    findings,
    billOfQuantities: bill.map((line) => Object.assign({ amount: amountOf(line) }, line)),
    economics: {
      currency: place.exchange.currency,
      ...lifeCycle,
      yearlyCo2: yearlyCo2Of(station),
      householdTariff: householdTariffOf(costs.bill, lifeCycle, place),
    },
    curves: curvesOf(shown),
    components,
    dataQuality: dataQualityOf(components, bill),
    assumptions: assumptionsIn(log),
  };
}
