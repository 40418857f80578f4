import { DAYS_A_YEAR } from '#economics';
import { HOURS_A_YEAR, MONTHS, sumOver } from '#solar';
import { type CubicMetres, HOUR, type Ratio, type Watts } from '#units';
import type { Day } from '../../day.ts';
import { runTank, type TankYear, topUpFor } from '../../storage/tank-year.ts';
import { flowFor, type Response } from './response.ts';

/** The means of a day in one month. */
export interface MonthBalance {
  /** What the sun can lift, whether or not the tank has room. */
  readonly dailyVolume: CubicMetres;
  readonly generatorVolume: CubicMetres;
  readonly delivered: CubicMetres;
  readonly shortfall: CubicMetres;
  readonly overflow: CubicMetres;
  readonly unmetShare: Ratio;
  readonly daysShort: number;
}

/** In each hour: pumped + backup − overflow − (demand − shortfall) is the change in what is stored. */
export interface SolarYear extends TankYear {
  /** What the controller could give out. */
  powerIn(hour: number): Watts;
  readonly pumped: Float64Array;
  /** What the generator adds, and the time that it runs for that. */
  readonly backup: Float64Array;
  readonly generatorTime: Float64Array;
  readonly demand: Float64Array;
  readonly months: readonly MonthBalance[];
  /** From 0: the one with most unmet, or with none unmet the one in which the sun lifts least. */
  readonly worstMonth: number;
}

export interface YearSetup {
  readonly response?: Response;
  readonly output: Float64Array;
  readonly usefulPower: Watts;
  /** Without one, all that is pumped is taken. */
  readonly demand?: Float64Array;
  readonly volume: CubicMetres;
  readonly hasGenerator: boolean;
}

/** Less than this share of a day's demand is rounding, not thirst. */
const NEGLIGIBLE: Ratio = 1e-9;

const NOTHING = new Float64Array(HOURS_A_YEAR);

function monthsOf({
  pumped,
  backup,
  demand,
  shortfall,
  overflow,
}: Omit<SolarYear, 'months' | 'worstMonth'>): MonthBalance[] {
  return MONTHS.map(({ firstHour, endHour, days }) => {
    const mean = (hourly: Float64Array): CubicMetres => sumOver(hourly, firstHour, endHour) / days;
    const wanted = mean(demand);
    let daysShort = 0;
    for (let start = firstHour; start < endHour; start += 24)
      if (sumOver(shortfall, start, start + 24) > NEGLIGIBLE * wanted) daysShort++;
    const lacking = daysShort > 0 ? mean(shortfall) : 0;
    return {
      dailyVolume: mean(pumped),
      generatorVolume: mean(backup),
      delivered: Math.max(0, wanted - lacking),
      shortfall: lacking,
      overflow: mean(overflow),
      unmetShare: lacking > 0 ? Math.min(1, lacking / wanted) : 0,
      daysShort,
    };
  });
}

export function simulateYear({
  response,
  output,
  usefulPower,
  volume,
  hasGenerator,
  ...setup
}: YearSetup): SolarYear {
  const powerIn = (hour: number): Watts => output[hour] * usefulPower;
  const pumped = new Float64Array(HOURS_A_YEAR);
  for (let hour = 0; response && hour < HOURS_A_YEAR; hour++)
    pumped[hour] = flowFor(response, powerIn(hour)) * HOUR;
  const demand = setup.demand ?? pumped;
  let tank = runTank(pumped, demand, volume);
  const [backup, generatorTime] = [0, 1].map(() => (hasGenerator ? new Float64Array(HOURS_A_YEAR) : NOTHING));
  // The generator takes the sun's place while it runs, so it is first used where the sun lifts nothing.
  for (const isLit of hasGenerator && response ? [false, true] : []) {
    if (!tank.shortfall.some((lacking) => lacking > NEGLIGIBLE * volume)) break;
    const gainIn = (hour: number): CubicMetres =>
      pumped[hour] > 0 === isLit ? (response?.topFlow ?? 0) * HOUR - pumped[hour] : 0;
    const topUp = topUpFor(tank, volume, gainIn);
    const inflow = pumped.slice();
    for (let hour = 0; hour < HOURS_A_YEAR; hour++) {
      if (topUp[hour] > 0) {
        backup[hour] = topUp[hour];
        generatorTime[hour] = (HOUR * topUp[hour]) / gainIn(hour);
      }
      inflow[hour] += backup[hour];
    }
    tank = runTank(inflow, demand, volume);
  }
  const hours = { ...tank, powerIn, pumped, backup, generatorTime, demand };
  const months = monthsOf(hours);
  const [worst] = months.toSorted(
    (first, second) =>
      second.unmetShare - first.unmetShare ||
      second.generatorVolume - first.generatorVolume ||
      first.dailyVolume - second.dailyVolume,
  );
  return { ...hours, months, worstMonth: months.indexOf(worst) };
}

/** The year's mean day on the sun alone. A float switch stops the pump while the tank is full. */
export function sunDayOf(
  { powerIn, pumped, overflow, generatorTime }: SolarYear,
  response?: Response,
): Pick<Day, 'runTime' | 'energy'> {
  let [hours, energy] = [0, 0];
  for (let hour = 0; response && hour < HOURS_A_YEAR; hour++) {
    if (pumped[hour] === 0) continue;
    const time = Math.max(0, HOUR * (1 - overflow[hour] / pumped[hour]) - generatorTime[hour]);
    hours += time;
    energy += time * Math.min(powerIn(hour), response.topPower);
  }
  return { runTime: hours / DAYS_A_YEAR, energy: energy / DAYS_A_YEAR };
}
