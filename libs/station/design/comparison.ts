import { DAYS_A_YEAR, discountingOf, type LifeCycle, lifeCycleCostOf, lifeCycleOf } from '#economics';
import { distinctSorted, leastBy, toSignificant } from '#numerics';
import { type Kilograms, LITRE, type Metres, type Ratio } from '#units';
import { type Costs, costsOf, solve, supplyOf, yearlyCo2Of } from '../assess.ts';
import { type Place, settlePlace } from '../place.ts';
import { suppliesWhere } from '../power/supplies.ts';
import type { Equipment, PartsOnOffer, Supply } from '../request.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import type { Station } from '../station.ts';
import { householdTariffOf } from '../tariff.ts';
import { optionOf } from './option.ts';

const DIESEL_SUPPLIES = suppliesWhere((supply) => supply.diesel && !supply.needsSun);
const PRICE_FACTORS = [0.5, 1, 1.5, 2];
const DISCOUNT_RATES = [0.03, 0.08, 0.15];
const WATER_TABLE_FALLS: readonly Metres[] = [0, 5, 10];

export interface SupplyFigures {
  readonly supply: Supply;
  readonly capitalCost: number;
  readonly yearlyCost: number;
  readonly lifeCycleCost: number;
  readonly costPerCubicMetre: number | null;
  readonly yearlyCo2: Kilograms;
  readonly householdTariff?: number;
}

export interface AgainstDiesel {
  readonly supply: Supply;
  /** The diesel supply with the least life-cycle cost. */
  readonly diesel: Supply;
  readonly extraCapital: number;
  readonly lifeCycleSaving: number;
  readonly paybackYear: number | null;
  readonly breakEvenDieselPrice: number | null;
  readonly yearlyCo2Saved: Kilograms;
}

export interface Outcome {
  readonly supply: Supply;
  readonly lifeCycleCost: number;
  readonly costPerCubicMetre: number | null;
}

export interface LowerWaterOutcome extends Outcome {
  /** In the pumping hours, or for solar in the worst month. Null where it fails for another reason. */
  readonly demandMet: Ratio | null;
  readonly failures: readonly Finding['code'][];
}

export interface Scenario<Result> {
  readonly value: number;
  /** Null where every station fails. */
  readonly cheapest: Supply | null;
  readonly outcomes: readonly Result[];
}

/** The best station of each supply, side by side. Scenarios keep those stations and do not design again. */
export interface Comparison {
  readonly currency: string;
  readonly dieselPrice: number;
  /** Cheapest first. */
  readonly supplies: readonly SupplyFigures[];
  readonly againstDiesel: readonly AgainstDiesel[];
  readonly sensitivity: {
    readonly dieselPrice: readonly Scenario<Outcome>[];
    readonly discountRate: readonly Scenario<Outcome>[];
    readonly waterTable: readonly Scenario<LowerWaterOutcome>[];
  };
}

interface Entry extends Costs {
  readonly station: Station;
  readonly supply: Supply;
  readonly lifeCycle: LifeCycle;
  /** What the life-cycle cost gains for each unit that a litre's price does. */
  readonly discountedLitres: number;
}

function entryOf(station: Station): Entry {
  const costs = costsOf(station);
  const { place, day } = station;
  return {
    ...costs,
    station,
    supply: supplyOf(station.equipment),
    lifeCycle: lifeCycleOf(costs.bill, costs.running, day.volume, place.discounting),
    discountedLitres: (day.fuel / LITRE) * DAYS_A_YEAR * place.discounting.annuityFactor,
  };
}

/** The year from whose end on it has always cost less so far, at present value. */
function paybackYear({ cumulativeCost }: LifeCycle, diesel: LifeCycle): number | null {
  const lastBehind = cumulativeCost.findLastIndex(
    ({ cost }, year) => cost > diesel.cumulativeCost[year].cost,
  );
  return cumulativeCost[lastBehind + 1]?.year ?? null;
}

/** The price above which it is cheaper than every diesel station. There is none if it wins even on free fuel, or never. */
function breakEvenPrice(entry: Entry, diesels: readonly Entry[], price: number): number | null {
  const prices = diesels.map((diesel) => {
    const [dearerBy, litresSaved] = [
      entry.lifeCycleCost - diesel.lifeCycleCost,
      diesel.discountedLitres - entry.discountedLitres,
    ];
    return litresSaved > 0 ? price + dearerBy / litresSaved : dearerBy > 0 ? Infinity : 0;
  });
  const highest = Math.max(...prices);
  return highest > 0 && highest < Infinity ? highest : null;
}

function againstDiesel(entries: readonly Entry[], price: number): AgainstDiesel[] {
  const diesels = entries.filter(({ supply }) => DIESEL_SUPPLIES.includes(supply));
  const [diesel] = diesels;
  if (!diesel) return [];
  return entries
    .filter((entry) => !diesels.includes(entry))
    .map((entry) => ({
      supply: entry.supply,
      diesel: diesel.supply,
      extraCapital: entry.lifeCycle.capitalCost - diesel.lifeCycle.capitalCost,
      lifeCycleSaving: diesel.lifeCycleCost - entry.lifeCycleCost,
      paybackYear: paybackYear(entry.lifeCycle, diesel.lifeCycle),
      breakEvenDieselPrice: breakEvenPrice(entry, diesels, price),
      yearlyCo2Saved: yearlyCo2Of(diesel.station) - yearlyCo2Of(entry.station),
    }));
}

function outcomeOf(
  { supply, station }: Pick<Entry, 'supply' | 'station'>,
  lifeCycleCost: number,
  annuityFactor: number,
): Outcome {
  const volume = station.day.volume * DAYS_A_YEAR * annuityFactor;
  return { supply, lifeCycleCost, costPerCubicMetre: volume > 0 ? lifeCycleCost / volume : null };
}

function scenario<Result extends Outcome>(
  value: number,
  outcomes: Result[],
  passing = outcomes,
): Scenario<Result> {
  return {
    value,
    cheapest: leastBy(passing, ({ lifeCycleCost }) => lifeCycleCost)?.supply ?? null,
    outcomes,
  };
}

function demandMetBy(station: Station): Ratio {
  if (station.type === 'solar') return 1 - station.year.months[station.year.worstMonth].unmetShare;
  const { dailyVolume = 0, pumpingTime } = station.place.demand;
  return Math.min(1, ((station.running?.dry.flow ?? 0) * pumpingTime) / dailyVolume);
}

/** The same set with its pump lowered as far as the water has fallen, if the borehole allows, on a longer cable. */
function withLowerWater(
  { station: built, supply }: Entry,
  fall: Metres,
  onOffer: PartsOnOffer,
): LowerWaterOutcome {
  const { request, borehole, limits, tanks } = built.place.origin ?? built.place;
  const option = optionOf(built);
  const deepest = (borehole.depth ?? Infinity) - limits['pump-depth'].fail.min;
  const pumpDepth = Math.max(
    option.equipment.pumpDepth,
    Math.min(option.equipment.pumpDepth + fall, deepest),
  );
  const equipment: Equipment =
    option.equipment.type === 'submersible'
      ? { ...option.equipment, pumpDepth, cable: undefined }
      : { ...option.equipment, pumpDepth };
  const lower = { ...request.borehole, staticLevel: borehole.staticLevel + fall };
  const station =
    fall === 0
      ? { ...built, place: built.place.origin ?? built.place }
      : solve(
          equipment,
          settlePlace(
            { ...request, borehole: lower, storage: option.storage ?? request.storage },
            supply,
            tanks,
          ),
          onOffer,
        );
  const failures = [
    ...new Set(
      judge(station)
        .filter(isFailure)
        .map(({ code }) => code),
    ),
  ];
  const isOnlyShort = failures.every((code) => code === 'demand-not-met' || code === 'solar-shortfall');
  return {
    ...outcomeOf({ supply, station }, costsOf(station).lifeCycleCost, built.place.discounting.annuityFactor),
    demandMet: isOnlyShort ? demandMetBy(station) : null,
    failures,
  };
}

/** There is none with fewer than two supplies. The stations come cheapest first. */
export function comparisonOf(
  stations: readonly Station[],
  place: Place,
  onOffer: PartsOnOffer,
): Comparison | undefined {
  if (stations.length < 2) return undefined;
  const entries = stations.map(entryOf);
  const { discounting, economics } = place;
  const { dieselPrice } = economics;
  const burnsDiesel = entries.some(({ discountedLitres }) => discountedLitres > 0);
  const prices = burnsDiesel
    ? distinctSorted(PRICE_FACTORS.map((factor) => toSignificant(factor * dieselPrice, 12)))
    : [];
  return {
    currency: place.exchange.currency,
    dieselPrice,
    supplies: entries.map(({ supply, lifeCycle, station, bill }) => ({
      supply,
      ...lifeCycle,
      yearlyCo2: yearlyCo2Of(station),
      householdTariff: householdTariffOf(bill, lifeCycle, station.place),
    })),
    againstDiesel: againstDiesel(entries, dieselPrice),
    sensitivity: {
      dieselPrice: prices.map((price) =>
        scenario(
          price,
          entries.map((entry) =>
            outcomeOf(
              entry,
              entry.lifeCycleCost + (price - dieselPrice) * entry.discountedLitres,
              discounting.annuityFactor,
            ),
          ),
        ),
      ),
      discountRate: distinctSorted([...DISCOUNT_RATES, discounting.discountRate]).map((discountRate) => {
        const terms = discountingOf({ ...discounting, discountRate });
        return scenario(
          discountRate,
          entries.map((entry) =>
            outcomeOf(entry, lifeCycleCostOf(entry.bill, entry.running, terms), terms.annuityFactor),
          ),
        );
      }),
      waterTable: WATER_TABLE_FALLS.map((fall) => {
        const outcomes = entries.map((entry) => withLowerWater(entry, fall, onOffer));
        return scenario(
          fall,
          outcomes,
          outcomes.filter(({ failures }) => failures.length === 0),
        );
      }),
    },
  };
}
