import { distinctSorted, last, leastBy, sumOf } from '#numerics';
import { type StationModel, type StationDuty, SWITCH_SHARES } from '#station';
import { HOUR } from '#units';
import { everyDay, INSTANT } from '../clock.ts';
import { remembered } from '../simulation/duties.ts';
import type { Scenario } from '../simulation/scenario.ts';
import { simulate } from '../simulation/simulate.ts';
import type { Totals } from '../simulation/totals.ts';
import { costOf, type Problem, type Speed } from './problem.ts';
import type { Run } from './timetable.ts';

export interface Replay {
  readonly schedule: Totals;
  readonly floatSwitches: Totals;
  readonly saving: number;
  readonly savingShare: number;
}

function together(speeds: readonly Speed[]): StationDuty {
  const [flow, power, fuelRate] = (['flow', 'power', 'fuelRate'] as const).map((name) =>
    sumOf(speeds, (speed) => speed[name]),
  );
  return { flow, power, fuelRate, reliefFlow: 0, pressure: 0 };
}

/** With no station, each "speed" numbers a set of pumps that run together. */
function asOnePump(runs: readonly Run[]): Pick<Scenario, 'pump' | 'control'> {
  const duties: StationDuty[] = [];
  const times = distinctSorted(runs.flatMap(({ from, to }) => [from, to]));
  const periods = times.slice(1).flatMap((to, at) => {
    const running = runs.filter((run) => run.from <= times[at] + INSTANT && run.to + INSTANT >= to);
    return running.length > 0
      ? { from: times[at], to, speed: duties.push(together(running.map(({ speed }) => speed))) }
      : [];
  });
  return {
    pump: { dutyUnder: ({ speed }) => duties[speed - 1], standingPressure: () => 0 },
    control: { type: 'timetable', periods },
  };
}

/** Each pump flat out: the one whose water is cheapest, then that with the next, and so on. */
function teamsOf(problem: Problem): Scenario['pump'][] {
  const priceOf = (speed: Speed): number =>
    sumOf([...Array(problem.steps).keys()], (at) => costOf(problem, at, speed)) / speed.flow;
  const fastest = problem.pumps
    .map(({ speeds }) => leastBy(speeds, ({ flow }) => -flow) as Speed)
    .sort((first, second) => priceOf(first) - priceOf(second));
  return fastest.map((_, at) => {
    const duty = together(fastest.slice(0, at + 1));
    return { dutyUnder: () => duty, standingPressure: () => 0 };
  });
}

/** The timetable and float switches, each run in the simulation, which has one tank. */
export function replay(
  problem: Problem,
  runs: readonly Run[],
  model: StationModel | undefined,
): Replay | undefined {
  const { step, steps, tanks } = problem;
  if (tanks.length > 1) return undefined;
  const [{ minVolume, maxVolume, initialVolume, demand }] = tanks;
  const timetable = {
    type: 'timetable',
    periods: runs.map(({ from, to, speed }) => ({ from, to, speed: speed.ratio })),
  } as const;
  const scenario: Scenario = {
    ...(model ? { pump: remembered(model, 1), control: timetable } : asOnePump(runs)),
    tank: { levels: [0, 1], volumes: [0, maxVolume], isFedAtBottom: false },
    initialLevel: initialVolume / maxVolume,
    duration: steps * step,
    step: HOUR,
    demand: { step, values: demand },
    energyPrice: { step, values: problem.energyPrices },
    fuelPrice: { step, values: problem.fuelPrices },
    powered: problem.gridHours && everyDay(problem.gridHours, steps * step),
    faults: [],
    reliefSetting: model?.reliefSetting ?? Infinity,
  };
  const [low, high] = SWITCH_SHARES.usual.map(
    (share) => (minVolume + share * (maxVolume - minVolume)) / maxVolume,
  );
  const schedule = simulate(scenario);
  const tried = (model ? [scenario.pump] : teamsOf(problem)).map((pump) =>
    simulate({ ...scenario, pump, control: { type: 'float', low, high } }),
  );
  const floatSwitches = tried.find(({ unmet }) => unmet === 0) ?? last(tried);
  const priced = floatSwitches.pumped > 0 ? floatSwitches : schedule;
  const usefulWater = ({ delivered, finalVolume }: Totals): number => delivered + finalVolume;
  const fairCost =
    floatSwitches.cost +
    ((usefulWater(schedule) - usefulWater(floatSwitches)) * priced.cost) / (priced.pumped || 1);
  const saving = fairCost - schedule.cost;
  return { schedule, floatSwitches, saving, savingShare: fairCost > 0 ? saving / fairCost : 0 };
}
