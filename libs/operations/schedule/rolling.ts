import { refuse, SCHEDULE_LIMITS, type ScheduleRequest } from '#contracts';
import { clamp, nearlyEqual, normalFrom, randomForSeed, sumOf } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, DAY, HOUR, type Seconds } from '#units';
import { type Standing, standingAtStart } from './model.ts';
import { costOfPlan, costOfStep, dayOf, type Plan, type Problem } from './problem.ts';
import { bestEffort, cheapestPlan, type Solver } from './solve-schedule.ts';
import { flowOf, shareOf, sourceFlowOf } from './timetable.ts';

type Terms = NonNullable<ScheduleRequest['rolling']>;

export interface Rolling {
  plans: number;
  cost: number;
  perfectForesightCost: number | null;
  extraCostShare: number | null;
  unmet: CubicMetres;
  overflow: CubicMetres;
  belowReserve: CubicMetres;
  finalVolume: CubicMetres;
  readonly steps: {
    time: Seconds;
    demand: CubicMetresPerSecond;
    flow: CubicMetresPerSecond;
    volume: CubicMetres;
  }[];
}

/** In steps. */
export function intervalsOf({ step, steps }: Problem, terms: Terms): { every: number; horizon: number } {
  const { every = 4 * HOUR, horizon = DAY } = terms;
  for (const name of ['every', 'horizon'] as const) {
    const count = (terms[name] ?? step) / step;
    if (!nearlyEqual(count, Math.round(count)))
      refuse('invalid', `rolling.${name}`, 'This must be a whole number of steps.');
  }
  const [between, ahead] = [every, horizon].map((time) => Math.max(1, Math.round(time / step)));
  if (ahead < between) refuse('invalid', 'rolling.horizon', 'A plan must reach at least to the next one.');
  if (steps / between > SCHEDULE_LIMITS.plans)
    refuse(
      'too-large',
      'rolling.every',
      `This makes more than ${SCHEDULE_LIMITS.plans} plans. Give a longer time between them.`,
    );
  return { every: between, horizon: ahead };
}

function asItTurnsOut(
  problem: Problem,
  { bias = 0, deviation = 0.2, seed }: Terms,
  actual?: readonly number[],
): Problem {
  const random = randomForSeed(seed);
  const departed = (flow: number): number => flow * Math.max(0, 1 + bias + deviation * normalFrom(random));
  return {
    ...problem,
    tanks: problem.tanks.map((tank) => ({ ...tank, demand: actual ?? tank.demand.map(departed) })),
  };
}

/** One step of a plan against the real demand. A pump moves no more than its tank holds. */
function follow(
  real: Problem,
  before: Standing,
  planned: Plan[number],
  next: Plan[number] | undefined,
  outcome: Rolling,
  served: CubicMetresPerSecond[][],
): Standing {
  const { step, pumps, tanks } = real;
  const { at } = before;
  const volumes = [...before.volumes];
  const shares = [...planned];
  for (const pump of [...pumps.keys()].sort(
    (first, second) => (pumps[first].from ?? -1) - (pumps[second].from ?? -1),
  )) {
    const { from, to } = pumps[pump];
    const wanted = flowOf(real, planned, pump) * step;
    const moved = from === undefined ? wanted : Math.min(wanted, volumes[from]);
    if (moved < wanted) shares[pump] = planned[pump].map((share) => (share * moved) / wanted);
    if (from !== undefined) volumes[from] -= moved;
    volumes[to] += moved;
  }
  tanks.forEach(({ demand, minVolume, maxVolume }, tank) => {
    const left = volumes[tank] - demand[at] * step;
    volumes[tank] = clamp(left, 0, maxVolume);
    outcome.unmet += Math.max(0, -left);
    served[tank].push(demand[at] + Math.min(0, left) / step);
    outcome.overflow += Math.max(0, left - maxVolume);
    outcome.belowReserve = Math.max(outcome.belowReserve, minVolume - volumes[tank]);
  });
  const flow = sourceFlowOf(real, shares);
  outcome.cost += costOfStep(real, at, shares);
  outcome.steps.push({
    time: at * step,
    demand: sumOf(tanks, ({ demand }) => demand[at]),
    flow,
    volume: sumOf(volumes, (volume) => volume),
  });
  const isSameDay = dayOf(real, at + 1) === dayOf(real, at);
  return {
    at: at + 1,
    volumes,
    takenToday: isSameDay ? before.takenToday + flow * step : 0,
    pumps: before.pumps.map(({ isRunning, owed, startsToday }, pump) => {
      const share = shareOf(planned[pump]);
      const starts = share > 0 && !isRunning;
      return {
        isRunning: share > 1 - 1e-9 || (starts && shareOf(next?.[pump]) > 0),
        owed: Math.max(0, (starts ? pumps[pump].minRunTime : owed) - share * step),
        startsToday: isSameDay ? startsToday + Number(starts) : 0,
      };
    }),
  };
}

/** Plans on the forecast, follows the plan for a while against the real demand, and plans again from there. */
export function rollingControl(
  given: Problem & { actualDemand?: readonly number[] },
  terms: Terms,
  solver: Solver,
): Rolling {
  const problem = { ...given, repeats: false };
  const { every, horizon } = intervalsOf(problem, terms);
  const real = asItTurnsOut(problem, terms, problem.actualDemand);
  const plans = Math.ceil(problem.steps / every);
  const each = { ...solver, seconds: Math.max(0.1, solver.seconds / plans) };
  const outcome: Rolling = {
    plans,
    cost: 0,
    perfectForesightCost: null,
    extraCostShare: null,
    unmet: 0,
    overflow: 0,
    belowReserve: 0,
    finalVolume: 0,
    steps: [],
  };
  const idle = problem.pumps.map(({ speeds }) => speeds.map(() => 0));
  let standing = standingAtStart(problem);
  const served = problem.tanks.map((): CubicMetresPerSecond[] => []);
  while (standing.at < problem.steps) {
    const until = Math.min(problem.steps, standing.at + horizon);
    // A run that is owed may no longer fit in the tank, and is then cut short.
    const excused = { ...standing, pumps: standing.pumps.map((pump) => ({ ...pump, owed: 0 })) };
    const plan = bestEffort(problem, standing, until, each) ?? bestEffort(problem, excused, until, each);
    for (let offset = 0; offset < every && standing.at < problem.steps; offset++)
      standing = follow(real, standing, plan?.[offset] ?? idle, plan?.[offset + 1], outcome, served);
  }
  outcome.finalVolume = sumOf(standing.volumes, (volume) => volume);
  // Foresight need give only the water that was given, or thirst would count as a saving.
  const tanks = real.tanks.map((tank, at) => ({
    ...tank,
    demand: served[at],
    finalVolume: Math.max(tank.minVolume, standing.volumes[at] * (1 - 1e-9)),
  }));
  const foreseen = cheapestPlan({ ...real, tanks }, solver);
  if (!('plan' in foreseen)) return outcome;
  const perfectForesightCost = costOfPlan(real, foreseen.plan);
  return {
    ...outcome,
    perfectForesightCost,
    extraCostShare: perfectForesightCost > 0 ? outcome.cost / perfectForesightCost - 1 : null,
  };
}
