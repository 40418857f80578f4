import {
  type Catalog,
  present,
  refuse,
  RESULT_DIGITS,
  simulationRequestSchema,
  type SimulationResponse,
  simulationResponseSchema,
} from '#contracts';
import { type AssumptionLog, failuresFirst, settle, SIMULATION_DEFAULTS, verdictOf } from '#station';
import { type CubicMetres, DAY, HOUR, type Seconds, type UnitSystem } from '#units';
import { checkedStation, failuresOf } from '../station.ts';
import { EventLog, MOST_EVENTS } from './event-log.ts';
import { judgeRun } from './judge-run.ts';
import { readScenario } from './read-scenario.ts';
import { Bridge, drainTimeOf, fillTimeOf, mostInflowOf, smallestTankOf } from './reserves.ts';
import type { Scenario } from './scenario.ts';
import { MOST_STEPS, simulate } from './simulate.ts';
import { capacityOf, heightOf, levelOf } from './tank.ts';
import { Trends } from './trends.ts';

const [USUAL_ROWS, MOST_ROWS] = [1500, 10_000];
const REPORT_STEPS: readonly Seconds[] = [1, 10, 60, 300, 900, HOUR, 3 * HOUR, 6 * HOUR];
/** The search runs it all some ten times. */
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

/** Over whole days, since a part of one says nothing of whether the pump keeps up. */
function deficitOf(scenario: Scenario): CubicMetres {
  const days = Math.ceil(scenario.duration / DAY);
  const { control, demand, inletValve } = scenario;
  // A valve's moves are passing events, and a pressure is held whatever the demand.
  if (control.type === 'pid' && control.holds === 'pressure') return 0;
  const steady = {
    ...scenario,
    duration: days * DAY,
    step: HOUR,
    inletValve: inletValve && { ...inletValve, times: [0], openings: [1] },
  };
  const wanted = days * HOUR * demand.values.reduce((sum, flow) => sum + flow);
  const lacking = wanted - mostInflowOf(steady);
  // A solar tank is there to carry a few dull days.
  const carried = scenario.sunIn && !scenario.isHybrid ? capacityOf(scenario.tank) : 0;
  return lacking > 1e-3 * wanted + carried ? (lacking * scenario.duration) / steady.duration : 0;
}

/** Runs a checked station and its tank through time. Throws an `InputError` for a bad request. */
export function runSimulation(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): SimulationResponse {
  const request = catalog.read(simulationRequestSchema, body);
  const { rig, assumptions } = checkedStation(request.check, catalog);
  const assumed: AssumptionLog = new Map();
  const { duration, step, meanOver, mostStartsADay } = settle('', SIMULATION_DEFAULTS, request, assumed);
  const scenario = readScenario(request, rig, { duration, step }, assumed);
  const reportStep = request.reportStep ?? REPORT_STEPS.find((one) => duration / one <= USUAL_ROWS) ?? DAY;
  refuseTooMuch(scenario, reportStep);

  const [trends, log] = [new Trends(scenario, reportStep, meanOver), new EventLog(scenario)];
  const isOrdinary = scenario.faults.length === 0 && !scenario.drawOff;
  let bridge = new Bridge(scenario, 0);
  const totals = simulate(scenario, isOrdinary ? [trends, log, bridge] : [trends, log]);
  if (!isOrdinary)
    simulate({ ...scenario, faults: [] }, [(bridge = new Bridge(scenario, totals.drawnOff / duration))]);
  const deficit = deficitOf(scenario);
  const isSought = totals.steps <= MOST_STEPS_TO_SEARCH;
  const smallestTank =
    isSought && deficit === 0 && totals.demand > 0
      ? smallestTankOf(
          scenario,
          Math.max(mostStartsADay, totals.mostStartsADay),
          totals.demand + totals.leaked + totals.drawnOff,
        )
      : null;

  const findings = failuresFirst([
    ...failuresOf(rig),
    ...judgeRun({ totals, log, duration, mostStartsADay, deficit }),
  ]);
  const { tank } = scenario;
  const answer = {
    name: request.name ?? request.check.name,
    verdict: verdictOf(findings),
    findings,
    supply: rig.supply,
    tank: { volume: capacityOf(tank), height: heightOf(tank) },
    control: scenario.control,
    summary: {
      ...totals,
      duration,
      storedChange: totals.storedChange,
      balanceError: totals.balanceError,
      lowestLevel: levelOf(tank, totals.lowestVolume),
      hoursADay: (totals.runningHours * DAY) / duration,
      startsADay: (totals.starts * DAY) / duration,
      currency: rig.place.exchange.currency,
      fillTime: fillTimeOf(scenario),
      drainTime: drainTimeOf(scenario),
      bridge: bridge.result,
      smallestTank,
    },
    events: log.events,
    notes: [
      log.isCutShort && `Only the first ${MOST_EVENTS} events of each type are listed.`,
      !isSought && `The smallest tank is not sought in a run of more than ${MOST_STEPS_TO_SEARCH} steps.`,
    ].filter((note) => note !== false),
    trends: trends.columns,
    assumptions: [...assumed.values(), ...assumptions()],
  };
  return present(simulationResponseSchema, answer, { units, digits: RESULT_DIGITS });
}
