import {
  type Catalog,
  present,
  refuse,
  RESULT_DIGITS,
  simulationRequestSchema,
  type SimulationResponse,
  simulationResponseSchema,
} from '#contracts';
import { distinctSorted } from '#numerics';
import { type AssumptionLog, failuresFirst, settle, SIMULATION_DEFAULTS, verdictOf } from '#station';
import { DAY, HOUR, type Ratio, type Seconds, type UnitSystem } from '#units';
import { checkedStation, failuresOf, newFailuresAt } from '../station.ts';
import { dullDaysOf } from './dull-days.ts';
import { EventLog, MOST_EVENTS } from './event-log.ts';
import { judgeRun } from './judge-run.ts';
import { dailyDeficitOf, nearestPressureOf } from './keeping-up.ts';
import { readScenario } from './read-scenario.ts';
import { Bridge, drainTimeOf, fillTimeOf } from './reserves.ts';
import type { Scenario } from './scenario.ts';
import { MOST_STEPS, simulate } from './simulate.ts';
import { smallestTankOf } from './smallest-tank.ts';
import { capacityOf, heightOf, levelOf } from './tank.ts';
import { Trends } from './trends.ts';

const [USUAL_ROWS, MOST_ROWS] = [1500, 10_000];
const REPORT_STEPS: readonly Seconds[] = [1, 10, 60, 300, 900, HOUR, 3 * HOUR, 6 * HOUR];
/** The search runs it all ten times or more. */
const MOST_STEPS_TO_SEARCH = MOST_STEPS / 10;

function refuseTooMuch({ duration, step, control }: Scenario, reportStep: Seconds): void {
  if (duration / reportStep > MOST_ROWS)
    refuse('too-large', 'reportStep', `This gives more than ${MOST_ROWS} rows. Give a longer one.`);
  const sampleTime = (control.type !== 'timetable' && control.sensor?.sampleTime) || Infinity;
  if (duration / Math.min(step, sampleTime) > MOST_STEPS)
    refuse(
      'too-large',
      step < sampleTime ? 'step' : 'control.sampleTime',
      `This gives more than ${MOST_STEPS} steps. Give a longer one, or a shorter duration.`,
    );
}

function speedsOf({ control }: Scenario): Ratio[] {
  if (control.type === 'float') return [];
  return control.type === 'pid'
    ? [control.maxSpeed]
    : distinctSorted(control.periods.map(({ speed = 1 }) => speed));
}

/** Runs once, for an answer in any units. */
export function workOutSimulation(
  body: unknown,
  catalog: Catalog,
): (units: UnitSystem) => SimulationResponse {
  const request = catalog.read(simulationRequestSchema, body);
  const { model, assumptions } = checkedStation(request.check, catalog);
  const assumed: AssumptionLog = new Map();
  const { duration, step, meanOver, mostStartsADay } = settle('', SIMULATION_DEFAULTS, request, assumed);
  const scenario = readScenario(request, model, { duration, step }, assumed);
  const reportStep = request.reportStep ?? REPORT_STEPS.find((one) => duration / one <= USUAL_ROWS) ?? DAY;
  refuseTooMuch(scenario, reportStep);

  const [trends, log] = [new Trends(scenario, reportStep, meanOver), new EventLog(scenario)];
  const isOrdinary = scenario.faults.length === 0 && !scenario.drawOff;
  let bridge = new Bridge(scenario, 0);
  const totals = simulate(scenario, isOrdinary ? [trends, log, bridge] : [trends, log]);
  if (!isOrdinary)
    simulate({ ...scenario, faults: [] }, [(bridge = new Bridge(scenario, totals.drawnOff / duration))]);
  const lasting = scenario.faults.filter(({ end }) => end === undefined);
  const dullDays = dullDaysOf(request, model, scenario, totals.unmet);
  const deficit = dullDays?.explainsShortage ? 0 : dailyDeficitOf(scenario, []);
  const lastingDeficit = lasting.length > 0 ? dailyDeficitOf(scenario, lasting) : 0;
  const isSought = totals.steps <= MOST_STEPS_TO_SEARCH;
  const smallestTank =
    isSought && deficit + lastingDeficit === 0 && totals.demand > 0
      ? smallestTankOf(scenario, mostStartsADay, totals)
      : null;

  const coversYear = duration >= 365 * DAY;
  const findings = failuresFirst([
    ...failuresOf(model, coversYear),
    ...speedsOf(scenario).flatMap((speed) => newFailuresAt(model, speed)),
    ...judgeRun({
      totals,
      log,
      mostStartsADay,
      deficit,
      lastingDeficit,
      nearestPressure: nearestPressureOf(scenario),
      isOnSunAlone: model.supply === 'solar',
      hasPowerCuts: scenario.powered !== undefined,
      dullDays,
    }),
  ]);
  const { tank } = scenario;
  const answer = {
    name: request.name ?? request.check.name,
    verdict: verdictOf(findings),
    findings,
    supply: model.supply,
    tank: { volume: capacityOf(tank), height: heightOf(tank) },
    control: scenario.control,
    summary: {
      ...totals,
      duration,
      storedChange: totals.storedChange,
      balanceError: totals.balanceError,
      lowestLevel: levelOf(tank, totals.lowestVolume),
      hoursADay: (totals.runningHours * DAY) / duration,
      generatorHours: scenario.isHybrid ? totals.burningHours : undefined,
      startsADay: (totals.starts * DAY) / duration,
      currency: model.place.exchange.currency,
      fillTime: fillTimeOf(scenario),
      drainTime: drainTimeOf(scenario),
      bridge: bridge.result,
      smallestTank,
    },
    events: log.events,
    notes: [
      log.isCutShort && `Only the first ${MOST_EVENTS} events of each type are listed.`,
      !isSought && `The smallest tank is not sought in a run of more than ${MOST_STEPS_TO_SEARCH} steps.`,
      !!model.sun && !coversYear && 'These days may not be the dullest. Run 365 days before you size a tank.',
    ].filter((note) => note !== false),
    trends: trends.columns,
    assumptions: [...assumed.values(), ...assumptions()],
  };
  return (units) => present(simulationResponseSchema, answer, { units, digits: RESULT_DIGITS });
}

/** Runs a checked station and its tank through time. Throws an `InputError` for a bad request. */
export function runSimulation(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): SimulationResponse {
  return workOutSimulation(body, catalog)(units);
}
