import { highestFrom } from '#numerics';
import { type CubicMetresPerSecond, DAY, figure, type Metres, say } from '#units';
import { shutoffHeadOf } from '../pumps/motor.ts';
import { judgePumping } from '../pumps/solar/judge.ts';
import { pumpAt, variablePumpOf } from '../pumps/solar/motor.ts';
import { flowCapOf, type Pumping, solveAtFullPower } from '../pumps/solar/pumping.ts';
import { highestFlow } from '../pumps/solar/response.ts';
import { solveSolar } from '../pumps/solar/solve-solar.ts';
import type { SolarPump, SolarSupply } from '../request.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import { marginFailures } from './attempts.ts';
import { fittingRisersOf, type RiserChoice, risersFor, sensibleRiser } from './risers.ts';
import type { Candidate } from './search.ts';
import { mainsFor, type SearchContext } from './search-context.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { SLACK } from './site.ts';
import { frictionlessSystem, idealOn, roughSizingBound } from './solar-bounds.ts';
import { arrangementOn, poweredPumpOf, type SolarEntry } from './solar-pump.ts';
import { bestSolarStation, downholeBounds, IdealSizing } from './solar-search.ts';

/** No array helps a pump that is too small even with power to spare in every hour that it may run. */
function tooSmall({ running, place }: Pumping, { supply, context: { leastFlow } }: SolarEntry): Finding[] {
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
  const { variable, context } = entry;
  const { place, onOffer } = context.site;
  const flow = Math.max(context.leastFlow, Math.min(flowCapOf(place), 0.7 * variable.mostFlow));
  const riser = sensibleRiser(fitting, flow, context);
  if (!riser) return [];
  return sensibleMainsOf(context.site)(flow).map((main) => {
    const equipment = arrangementOn(riser, place.mainOf({ main }), entry);
    const pumping = solveAtFullPower(equipment, place, onOffer);
    const failures = [...tooSmall(pumping, entry), ...judgePumping(pumping).filter(isFailure)];
    if (failures.length > 0) return failures;
    if (context.constraints.some((margin) => margin.isKeptBy && margin.supplies.includes(entry.supply)))
      return [marginFailures(pumping, context).at(0) ?? NO_SIZING];
    return judge(solveSolar(equipment, place, onOffer)).filter(isFailure);
  });
}

/**
 * Whether the pump can meet the demand on some pipes, and still run, with water above it, once the water has fallen.
 * Only friction can hold it back then, and friction grows at least in step with the flow.
 */
function mayServe({ variable, motor, context }: SolarEntry): boolean {
  const { leastFlow, mostFlowAfterFall: held, terms } = context;
  const [frictionless, cap] = [frictionlessSystem(context), flowCapOf(context.place)];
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

export function solarCandidate(
  pump: SolarPump,
  supply: SolarSupply['type'],
  context: SearchContext,
): Candidate {
  const { place } = context;
  const motor = pumpAt(pump, 1, place);
  const fitting = fittingRisersOf(context)(motor.diameter)(motor.motorPower);
  const shutoffHead = shutoffHeadOf(motor, place);
  const [risers, { mains }] = [risersFor(shutoffHead, fitting, context), mainsFor(shutoffHead, context)];
  const entry = { pump, supply, motor, variable: variablePumpOf(pump, place), risers, mains, context };
  const candidate = { pump, supply, context, attempts: () => attemptsOf(entry, fitting) };
  const system = frictionlessSystem(context);
  const mayPass = risers.length > 0 && mains.length > 0 && mayServe(entry);
  const powered = mayPass ? poweredPumpOf(entry) : undefined;
  const ideal = powered && idealOn(system, powered);
  if (!powered || !ideal) return { ...candidate, lowerBound: Infinity, best: () => 'fails' };
  const downhole = downholeBounds(ideal, powered);
  const leastPipes = Math.min(...downhole) + mains[0].cost;
  const sizing = new IdealSizing(ideal, powered);
  return {
    ...candidate,
    lowerBound: leastPipes + roughSizingBound(ideal, powered),
    hasLooseBounds: ideal.isPastBest,
    tighterBound: (cap) => Math.min(cap, leastPipes + (sizing.under(cap - leastPipes) ?? Infinity)),
    best: (upperBound) => bestSolarStation(sizing, downhole, upperBound, powered),
  };
}
