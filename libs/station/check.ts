import { allowanceLine, amountOf, type BillLine, type LifeCycle, lifeCycleOf } from '#economics';
import { type Component, illustrativeRatings, nameOf, withParts } from '#equipment';
import { type LineValve, pressureOf } from '#hydraulics';
import type { CubicMetres, CubicMetresPerSecond, Kilograms, Metres, Pascals } from '#units';
import { costsOf, solve, supplyOf, yearlyCo2Of } from './assess.ts';
import { type Curves, curvesOf } from './curves.ts';
import { assume, type Assumption, type AssumptionLog } from './defaults/default.ts';
import { lineValvesOf } from './line-valves.ts';
import { distinctPipesIn } from './main-lines.ts';
import { type Nameplate, nameplateOf } from './nameplate.ts';
import { type OperatingPoint, operatingPointOf } from './operating-point.ts';
import { settlePlace } from './place.ts';
import { canBeSet, type ReliefValve, reliefValvesOf } from './relief-valves.ts';
import type { Equipment, PcSet, PlaceRequest, PartsOnOffer, Starter, Supply } from './request.ts';
import { unverifiedFinding } from './rules/data-rules.ts';
import { implausibleFindings } from './rules/implausible-input.ts';
import { type Finding, failuresFirst, type Verdict, verdictOf } from './rules/finding.ts';
import { judge } from './rules/judge.ts';
import { lonePumpFindings } from './rules/lone-pump.ts';
import { judgeWithRemedies } from './rules/remedies/mend.ts';
import { atBestHour } from './pumps/solar/solve-solar.ts';
import { type SolarSummary, solarSummaryOf } from './pumps/solar/summary.ts';
import type { Station } from './station.ts';
import type { Day } from './day.ts';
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

export interface CheckResult {
  readonly verdict: Verdict;
  readonly supply: Supply;
  readonly setting: Pick<PcSet, 'pumpDepth' | 'engineSpeed' | 'pumpPulley'> & { readonly starter?: Starter };
  readonly motor?: Nameplate;
  /** Where the main is of several pipes. */
  readonly mainSections?: readonly { pipe: string; name: string; from: Metres; length: Metres }[];
  readonly marks: readonly LineValve[];
  /** Those that have a setting. For any other, `pipe-pressure` fails. */
  readonly reliefValves: readonly (Pick<ReliefValve, 'distance' | 'flow' | 'side'> & { setting: Pascals })[];
  readonly safeYield?: CubicMetresPerSecond;
  readonly operatingPoint: OperatingPoint | null;
  readonly daily: Day;
  readonly solar?: SolarSummary;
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

function machineryOf(station: Station): (Component | undefined)[] {
  if (station.type === 'progressive-cavity') return [station.equipment.combination, station.equipment.engine];
  const { equipment, electrics } = station;
  const plant = station.type === 'solar' ? [station.plant.layout?.module, station.plant.inverter] : [];
  return [equipment.pump, equipment.riser, electrics.cable, ...plant, electrics.generator?.generator];
}

function componentsOf(station: Station): Component[] {
  const chosen = [
    ...machineryOf(station),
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
  if (equipment.type === 'progressive-cavity' && !equipment.engine) {
    assume(log, {
      path: 'equipment.engine',
      meaning: 'Engine',
      value: 'none, so the costs leave out the engine and its fuel',
      source: 'Only a pump speed was given.',
    });
  }

  if ((station.system.pumps ?? 1) > 1) {
    assume(log, {
      path: 'equipment.pumpsInParallel',
      meaning: 'Pumps in parallel',
      value:
        "each in a borehole of its own like this one, at the main's start, and none lowering another's water",
      source: 'Two pumps seldom fit one casing. Boreholes near each other will give less.',
    });
  }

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
  const shown = station.type === 'solar' ? atBestHour(station, onOffer) : station;
  const storage = storageOf(station);
  const { sections } = station.system.main;
  return {
    verdict: verdictOf(findings),
    supply: supplyOf(equipment),
    setting:
      station.type === 'submersible'
        ? { ...equipment, starter: station.equipment.supply.starter }
        : equipment,
    motor: equipment.type === 'submersible' ? nameplateOf(equipment.pump, place) : undefined,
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
    solar: station.type === 'solar' ? solarSummaryOf(station) : undefined,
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
