import {
  type Catalog,
  present,
  RESULT_DIGITS,
  scheduleRequestSchema,
  type ScheduleResponse,
  scheduleResponseSchema,
} from '#contracts';
import { sumOf } from '#numerics';
import { loadHighs } from '#lp-solver';
import { type AssumptionLog, failuresFirst, verdictOf } from '#station';
import { KILOWATT_HOUR, LITRE, type UnitSystem } from '#units';
import { checkedStation, failuresOf } from '../station.ts';
import { judgePlan, noScheduleFinding } from './judge-plan.ts';
import { costOfPlan, costOfStep, type Plan, type Problem } from './problem.ts';
import { readProblem } from './read-problem.ts';
import { replay } from './replay.ts';
import { intervalsOf, rollingControl } from './rolling.ts';
import { cheapestPlan, firstShortage } from './solve-schedule.ts';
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

/** Solves once for any units, since a second search may give other hours. */
export async function workOutSchedule(
  body: unknown,
  catalog: Catalog,
): Promise<(units: UnitSystem) => ScheduleResponse> {
  const request = catalog.read(scheduleRequestSchema, body);
  const { model, assumptions } = request.check ? checkedStation(request.check, catalog) : {};
  const assumed: AssumptionLog = new Map();
  const problem = readProblem(request, model, assumed);
  if (request.rolling) intervalsOf(problem, request.rolling);
  const solver = { highs: await loadHighs(), seconds: request.seconds ?? USUAL_SECONDS };
  const solved = cheapestPlan(problem, solver);
  const plan = 'plan' in solved ? tidied(problem, solved.plan, solver) : undefined;
  const provenOptimal = 'plan' in solved && solved.provenOptimal;
  const shortage =
    'isImpossible' in solved && solved.isImpossible ? firstShortage(problem, solver) : undefined;
  const runs = plan ? runsOf(problem, plan) : [];
  const replayed = plan && replay(problem, runs, model);
  const rolled = plan && request.rolling && rollingControl(problem, request.rolling, solver);
  const findings = failuresFirst([
    ...(model ? failuresOf(model) : []),
    ...('plan' in solved ? judgePlan(problem, solved, runs, rolled) : [noScheduleFinding(problem, shortage)]),
  ]);
  const answer = {
    name: request.name ?? request.check?.name,
    verdict: verdictOf(findings),
    findings,
    cost: plan ? costOfPlan(problem, plan) : null,
    currency: model?.place.exchange.currency ?? null,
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
  return (units) => present(scheduleResponseSchema, answer, { units, digits: RESULT_DIGITS });
}

/** The cheapest way to run the pumps. Throws an `InputError` for a bad request. */
export async function runSchedule(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Promise<ScheduleResponse> {
  return (await workOutSchedule(body, catalog))(units);
}
