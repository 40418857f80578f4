import { leastBy, sumOf } from '#numerics';
import type { Term } from '#lp-solver';
import { type CubicMetres, DAY, HOUR } from '#units';
import { ScheduleModel, standingAtStart } from './model.ts';
import { costOf, costOfPlan, dayOf, type Plan, type Problem } from './problem.ts';
import { scaled, type Solver } from './solve-schedule.ts';

// Many plans often cost the same. An operator wants the one with few starts, daylight and a full tank.

/** Each is as bad as one start. */
const [NIGHT_RUNNING, EMPTY_TANK] = [8 * HOUR, 8 * HOUR];
const EFFORT = { nodes: 50, seconds: 1, gap: 0.02 };
const MOST_STATES = 300_000;

function nightOf({ step }: Problem, at: number): number {
  const clock = (at * step) % DAY;
  return clock < 6 * HOUR || clock >= 18 * HOUR ? step / NIGHT_RUNNING : 0;
}

/** The best way found to one state of the pump and its tank. */
interface Way {
  readonly before?: Way;
  /** Below zero for a pump at rest. */
  readonly speed: number;
  readonly volume: CubicMetres;
  /** Steps that it must still run. */
  readonly owed: number;
  readonly startsToday: number;
  readonly takenToday: CubicMetres;
  readonly cost: number;
  readonly bother: number;
}

function onward(problem: Problem, at: number, before: Way, speed: number): Way | undefined {
  const { step, steps, sourceLimit } = problem;
  const [{ speeds, isAllowed, minRunTime, maxStarts }] = problem.pumps;
  const [{ minVolume, maxVolume, finalVolume, demand }] = problem.tanks;
  const isOn = speed >= 0;
  const starts = Number(isOn && before.speed < 0);
  const pumped = isOn ? speeds[speed].flow * step : 0;
  const volume = before.volume + pumped - demand[at] * step;
  const owed = Math.max(0, (starts ? Math.ceil(minRunTime / step - 1e-9) : before.owed) - 1);
  const isSameDay = Number(dayOf(problem, at) === dayOf(problem, at - 1));
  const startsToday = maxStarts < Infinity ? isSameDay * before.startsToday + starts : 0;
  const takenToday = sourceLimit < Infinity ? isSameDay * before.takenToday + pumped : 0;
  const slack = 1e-9 * maxVolume;
  const keepsRules =
    (isOn ? isAllowed[at] : before.owed === 0) &&
    at + owed < steps &&
    startsToday <= maxStarts &&
    takenToday <= sourceLimit + slack &&
    volume <= maxVolume + slack &&
    volume >= (at === steps - 1 ? finalVolume : minVolume) - slack;
  if (!keepsRules) return undefined;
  const cost = before.cost + (isOn ? costOf(problem, at, speeds[speed]) : 0);
  const emptiness = ((1 - volume / maxVolume) ** 2 * step) / EMPTY_TANK;
  const bother = before.bother + starts + Number(isOn) * nightOf(problem, at) + emptiness;
  return { before, speed, volume, owed, startsToday, takenToday, cost, bother };
}

const isCheaper = (one: Way, other: Way): boolean => one.cost < other.cost * (1 - 1e-10);

/** For one pump and whole steps, exactly, by dynamic programming. It gives up where the states are too many. */
function tidiestOfOne(problem: Problem): Plan | undefined {
  const [[{ speeds }], [{ initialVolume, maxVolume }]] = [problem.pumps, problem.tanks];
  const rounded = (volume: CubicMetres): number => Math.round((1e8 * volume) / maxVolume);
  let ways: Way[] = [
    { speed: -1, volume: initialVolume, owed: 0, startsToday: 0, takenToday: 0, cost: 0, bother: 0 },
  ];
  for (let [at, states] = [0, 0]; at < problem.steps; at++, states += ways.length) {
    if (states > MOST_STATES) return undefined;
    const best = new Map<string, Way>();
    for (const before of ways)
      for (let speed = -1; speed < speeds.length; speed++) {
        const way = onward(problem, at, before, speed);
        if (!way) continue;
        const state = `${speed < 0} ${rounded(way.volume)} ${way.owed} ${way.startsToday} ${rounded(way.takenToday)}`;
        const rival = best.get(state);
        if (!rival || isCheaper(way, rival) || (!isCheaper(rival, way) && way.bother < rival.bother))
          best.set(state, way);
      }
    ways = [...best.values()];
  }
  const cheapest = leastBy(ways, ({ cost }) => cost);
  const chosen =
    cheapest &&
    leastBy(
      ways.filter((way) => !isCheaper(cheapest, way)),
      ({ bother }) => bother,
    );
  const plan: Plan[number][] = [];
  for (let way = chosen; way?.before; way = way.before)
    plan.unshift([speeds.map((_, speed) => Number(speed === way?.speed))]);
  return chosen && plan;
}

function tidierByHighs(problem: Problem, plan: Plan, { highs }: Solver): Plan | undefined {
  const model = new ScheduleModel(problem, {
    standing: standingAtStart(problem),
    until: problem.steps,
    reserveAt: () => 'kept',
    countsStarts: true,
  });
  const cost = scaled(model.cost);
  const shares = plan.flat(2);
  model.programme.addRow(cost, -Infinity, sumOf([...cost.keys()], (at) => cost[at][1] * shares[at]) + 1e-9);
  const nights = model.shares.flatMap((pumps, at) =>
    pumps.flat().map((column): Term => [column, nightOf(problem, at)]),
  );
  const fills = model.fills.map(([column, share]): Term => [column, (-share * problem.step) / DAY]);
  const start = problem.isContinuous ? undefined : cost.map(([column], at): Term => [column, shares[at]]);
  const { values } = model.programme
    .minimise([...model.starts.map((column): Term => [column, 1]), ...nights, ...fills])
    .solve(highs, { ...EFFORT, start });
  return values && model.planOf(values);
}

export function tidied(problem: Problem, plan: Plan, solver: Solver): Plan {
  const { pumps, tanks, isContinuous } = problem;
  const isSimple = !isContinuous && !problem.repeats && pumps.length === 1 && tanks.length === 1;
  const tidy = (isSimple ? tidiestOfOne(problem) : undefined) ?? tidierByHighs(problem, plan, solver);
  return tidy && costOfPlan(problem, tidy) <= costOfPlan(problem, plan) * (1 + 1e-8) ? tidy : plan;
}
