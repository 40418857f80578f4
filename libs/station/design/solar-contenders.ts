import { highestFrom } from '#numerics';
import { type CubicMetresPerSecond, DAY, figure, type Metres, say } from '#units';
import type { SolarPump, SolarSupply } from '../request.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge, judgePumping } from '../rules/judge.ts';
import { pumpAt, variablePumpOf } from '../solar-set/motor.ts';
import { flowCapOf, type Pumping, solveAtFullPower } from '../solar-set/pumping.ts';
import { highestFlow } from '../solar-set/response.ts';
import { solveSolar } from '../solar-set/solve-solar.ts';
import { shutoffHeadOf } from '../solve-submersible.ts';
import { marginFailures } from './attempts.ts';
import { type Brief, mainsFor } from './brief.ts';
import { fittingRisersOf, type RiserChoice, risersFor, sensibleRiser } from './risers.ts';
import type { Contender } from './search.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { SLACK } from './site.ts';
import { frictionlessSystem, idealOn, roughSizingFloor } from './solar-floor.ts';
import { arrangementOn, prospectOf, type SolarEntry } from './solar-prospect.ts';
import { bestSolarStation, downholeFloors, IdealSizing } from './solar-search.ts';

/** No array helps a pump that is too small even with power to spare in every hour that it may run. */
function tooSmall({ running, place }: Pumping, { supply, brief: { leastFlow } }: SolarEntry): Finding[] {
  if (!running || running.dry.flow >= leastFlow) return [];
  const [value, limit] = [figure(running.dry.flow, 'flow'), figure(leastFlow, 'flow')];
  const hours = supply === 'solar' ? 'from dawn to dusk' : 'in all the daylight and the pumping hours';
  const cap = flowCapOf(place);
  const remedy =
    cap >= leastFlow
      ? say`Offer larger pumps, or lower the demand.`
      : say`The borehole's safe yield allows only ${figure(cap, 'flow')}, or ${figure(cap * DAY, 'dailyVolume')} in 24 hours. Lower the demand, pump by night too, or add another borehole.`;
  const message = say`The pump gives at most ${value}; even running ${hours} it would need ${limit}.`;
  return [
    {
      code: cap >= leastFlow ? 'demand-not-met' : 'solar-shortfall',
      severity: 'fail',
      message,
      remedy,
      value,
      limit,
    },
  ];
}

/** Stands for the year of a pump that keeps every other margin, which would take long to simulate. */
const NO_SIZING: Finding = {
  code: 'margin-missed',
  severity: 'fail',
  message: say`No array and tank within the margins meet the demand with this pump near its best efficiency.`,
  remedy: say`Offer a pump of another size, or ask for the least-cost practice.`,
};

/** A year is simulated only for a pump that fails nothing else, and only where no margin narrows its arrays. */
function attemptsOf(entry: SolarEntry, fitting: readonly RiserChoice[]): Finding[][] {
  const { variable, brief } = entry;
  const { place, candidates } = brief.site;
  const flow = Math.max(brief.leastFlow, Math.min(flowCapOf(place), 0.7 * variable.mostFlow));
  const riser = sensibleRiser(fitting, flow, brief);
  if (!riser) return [];
  return sensibleMainsOf(brief.site)(flow).map((main) => {
    const equipment = arrangementOn(riser, place.mainOf({ main }), entry);
    const pumping = solveAtFullPower(equipment, place, candidates);
    const failures = [...tooSmall(pumping, entry), ...judgePumping(pumping).filter(isFailure)];
    if (failures.length > 0) return failures;
    if (brief.constraints.some((margin) => margin.isKeptBy && margin.supplies.includes(entry.supply)))
      return [marginFailures(pumping, brief).at(0) ?? NO_SIZING];
    return judge(solveSolar(equipment, place, candidates)).filter(isFailure);
  });
}

/**
 * Whether the pump can meet the demand on some pipes, and still run, with water above it, once the water has fallen.
 * Only friction can hold it back then, and friction grows at least in step with the flow.
 */
function mayServe({ variable, motor, brief }: SolarEntry): boolean {
  const { leastFlow, mostFlowAfterFall: held, terms } = brief;
  const [frictionless, cap] = [frictionlessSystem(brief), flowCapOf(brief.place)];
  const topFlowOn = (added: (flow: number) => Metres): CubicMetresPerSecond =>
    highestFlow(variable, (flow) => frictionless(flow) + added(flow), cap, true);
  if (topFlowOn(() => 0) < leastFlow) return false;
  if (terms.waterFall === 0) return true;
  if (topFlowOn(() => terms.waterFall) === 0) return false;
  if (held >= leastFlow) return true;
  // This is the most friction at the held flow that still lets the demand through.
  const spare =
    highestFrom(motor.rating.flow, motor.rating.head, leastFlow) * SLACK - frictionless(leastFlow);
  return topFlowOn(() => terms.waterFall + (spare * held) / leastFlow) <= held;
}

export function solarContender(pump: SolarPump, supply: SolarSupply['type'], brief: Brief): Contender {
  const { place } = brief;
  const motor = pumpAt(pump, 1, place);
  const fitting = fittingRisersOf(brief)(motor.diameter)(motor.motorPower);
  const shutoffHead = shutoffHeadOf(motor, place);
  const [risers, { mains }] = [risersFor(shutoffHead, fitting, brief), mainsFor(shutoffHead, brief)];
  const entry = { pump, supply, motor, variable: variablePumpOf(pump, place), risers, mains, brief };
  const contender = { pump, supply, brief, attempts: () => attemptsOf(entry, fitting) };
  const system = frictionlessSystem(brief);
  const mayPass = risers.length > 0 && mains.length > 0 && mayServe(entry);
  const prospect = mayPass ? prospectOf(entry) : undefined;
  const ideal = prospect && idealOn(system, prospect);
  if (!prospect || !ideal) return { ...contender, floor: Infinity, best: () => 'fails' };
  const downhole = downholeFloors(ideal, prospect);
  const leastPipes = Math.min(...downhole) + mains[0].cost;
  const sizing = new IdealSizing(ideal, prospect);
  return {
    ...contender,
    floor: leastPipes + roughSizingFloor(ideal, prospect),
    isDoubtful: ideal.isPastBest,
    tighterFloor: (most) => Math.min(most, leastPipes + (sizing.under(most - leastPipes) ?? Infinity)),
    best: (cutoff) => bestSolarStation(sizing, downhole, cutoff, prospect),
  };
}
