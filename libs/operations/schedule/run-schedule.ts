import {
  type Catalog,
  present,
  RESULT_DIGITS,
  scheduleRequestSchema,
  type ScheduleResponse,
  scheduleResponseSchema,
} from '#contracts';
import { exceeds, sumOf } from '#numerics';
import { dayAndClock } from '#presentation';
import { loadHighs } from '#programmes';
import { type AssumptionLog, failuresFirst, type PipeworkFinding, verdictOf } from '#station';
import { figure, KILOWATT_HOUR, LITRE, quoted, say, type UnitSystem } from '#units';
import { checkedStation, failuresOf } from '../station.ts';
import { costOfPlan, costOfStep } from './model.ts';
import type { Plan, Problem } from './problem.ts';
import { readProblem } from './read-problem.ts';
import { type Replay, replay } from './replay.ts';
import { intervalsOf, type Rolling, rollingControl } from './rolling.ts';
import { cheapestPlan, firstShortage, type Shortage, type Solved } from './solve-schedule.ts';
import { tidied } from './tidy.ts';
import { flowOf, runsOf, shareOf, sourceFlowOf, volumesUnder } from './timetable.ts';

const USUAL_SECONDS = 10;

type Presented = Parameters<typeof present<typeof scheduleResponseSchema>>[1];

function stepsOf(problem: Problem, plan: Plan): Presented['steps'] {
  const { step, tanks, pumps, energyPrices, fuelPrices } = problem;
  const takesPower = energyPrices.some((price) => price > 0);
  return volumesUnder(problem, plan).map((volumes, at) => ({
    time: at * step,
    price: takesPower ? energyPrices[at] * KILOWATT_HOUR : fuelPrices[at] * LITRE,
    demand: sumOf(tanks, ({ demand }) => demand[at]),
    flow: sourceFlowOf(problem, plan[at]),
    volume: sumOf(volumes, (volume) => volume),
    cost: costOfStep(problem, at, plan[at]),
    pumps: pumps.map(({ id }, pump) => ({
      id,
      share: shareOf(plan[at][pump]),
      flow: flowOf(problem, plan[at], pump),
    })),
    volumes,
  }));
}

function noScheduleFinding(problem: Problem, shortage: Shortage | undefined): PipeworkFinding {
  if (!shortage)
    return {
      code: 'no-schedule',
      severity: 'fail',
      message: say`No schedule was found in the time.`,
      remedy: say`Give more seconds, a longer step or a shorter duration.`,
    };
  const { id, minVolume, finalVolume } = problem.tanks[shortage.tank];
  const isAtEnd = shortage.at === problem.steps - 1 && finalVolume > minVolume;
  const value = figure(shortage.volume, 'volume');
  return {
    code: 'no-schedule',
    severity: 'fail',
    message: say`By ${dayAndClock((shortage.at + 1) * problem.step, true)}, ${problem.tanks.length > 1 ? quoted(id) : 'the tank'} lacks at least ${value} of ${isAtEnd ? 'what it must end with' : minVolume > 0 ? 'its reserve' : 'the demand'}, however the pumps are run.`,
    remedy: say`Allow more hours, starts or water from the source, or use a larger pump or tank.${problem.isContinuous ? '' : ' A shorter step may also help.'}`,
    value,
  };
}

function warningsOf(
  { tanks }: Problem,
  { provenOptimal, gap }: Solved,
  replayed?: Replay,
  rolled?: Rolling,
): (PipeworkFinding | false | undefined)[] {
  const { unmet = 0, overflow = 0 } = replayed?.schedule ?? {};
  const isSome = (volume: number): boolean => exceeds(volume, 1e-6 * tanks[0].maxVolume);
  return [
    !provenOptimal && {
      code: 'not-proven',
      severity: 'warn',
      message: say`The time ran out before this schedule was proven the cheapest. No other saves more than ${figure(Math.ceil(1000 * gap) / 10, 'number')}%.`,
      remedy: say`It can be used as it is. Give more seconds to look further.`,
    },
    isSome(unmet + overflow) && {
      code: 'within-a-step',
      severity: 'warn',
      message: say`Where a pump runs flat out for only part of a step, the tank ${isSome(unmet) ? say`falls ${figure(unmet, 'volume')} short` : say`overflows by ${figure(overflow, 'volume')}`} in all.`,
      remedy: say`Use a shorter step, or the mode "on-off".`,
    },
    rolled &&
      isSome(rolled.unmet) && {
        code: 'forecast-error',
        severity: 'warn',
        message: say`Against the real demand, people go short by ${figure(rolled.unmet, 'volume')} in all.`,
        remedy: say`Keep a larger reserve, or plan more often.`,
      },
  ];
}

/** The cheapest way to run the pumps. Throws an `InputError` for a bad request. */
export async function runSchedule(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Promise<ScheduleResponse> {
  const request = catalog.read(scheduleRequestSchema, body);
  const { rig, assumptions } = request.check ? checkedStation(request.check, catalog) : {};
  const assumed: AssumptionLog = new Map();
  const problem = readProblem(request, rig, assumed);
  if (request.rolling) intervalsOf(problem, request.rolling);
  const solver = { highs: await loadHighs(), seconds: request.seconds ?? USUAL_SECONDS };
  const solved = cheapestPlan(problem, solver);
  const plan = 'plan' in solved ? tidied(problem, solved.plan, solver) : undefined;
  const provenOptimal = 'plan' in solved && solved.provenOptimal;
  const shortage =
    'isImpossible' in solved && solved.isImpossible ? firstShortage(problem, solver) : undefined;
  const runs = plan ? runsOf(problem, plan) : [];
  const replayed = plan && replay(problem, runs, rig);
  const rolled = plan && request.rolling && rollingControl(problem, request.rolling, solver);
  const findings = failuresFirst([
    ...(rig ? failuresOf(rig) : []),
    ...('plan' in solved
      ? warningsOf(problem, solved, replayed, rolled)
      : [noScheduleFinding(problem, shortage)]),
  ]);
  const answer = {
    name: request.name ?? request.check?.name,
    verdict: verdictOf(findings),
    findings,
    cost: plan ? costOfPlan(problem, plan) : null,
    currency: rig?.place.exchange.currency ?? null,
    provenOptimal,
    mode: problem.isContinuous ? ('continuous' as const) : ('on-off' as const),
    step: problem.step,
    tanks: problem.tanks,
    steps: plan ? stepsOf(problem, plan) : [],
    runs: runs.map(({ pump, speed, from, to }) => ({
      pump: problem.pumps[pump].id,
      speed: speed.name,
      start: from,
      end: to,
      volume: speed.flow * (to - from),
    })),
    shortage: shortage && {
      tank: problem.tanks[shortage.tank].id,
      time: (shortage.at + 1) * problem.step,
      volume: shortage.volume,
    },
    replay: replayed,
    rolling: rolled,
    assumptions: [...assumed.values(), ...(assumptions?.() ?? [])],
  };
  return present(scheduleResponseSchema, answer, { units, digits: RESULT_DIGITS });
}
