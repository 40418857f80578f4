import { amountOf, type BillLine } from '#economics';
import {
  absorbedPower,
  columnGradient,
  type Component,
  deratedPressureLimit,
  dutySpeed,
  type Engine,
  engineDuty,
  highestColumnFlow,
  lowestDrivingSpeed,
  optimalDuty,
  type PcCombination,
  type Pipe,
  type Submersible,
  submersibleDuty,
  withParts,
} from '#equipment';
import { circleArea, frictionGradient, hydraulicPower } from '#hydraulics';
import { covers, exceeds } from '#numerics';
import type {
  CubicMetresPerSecond,
  Metres,
  MetresPerSecond,
  Pascals,
  RadiansPerSecond,
  Ratio,
  Watts,
} from '#units';
import { pipeLine } from './bill-lines.ts';
import { type Conditions, deratingOf } from './conditions.ts';
import { boreOf } from './pipework.ts';
import { unverifiedFinding } from './rules/data-rules.ts';
import { overloadFinding, underloadFinding } from './rules/diesel-rules.ts';
import { type Finding, isFailure } from './rules/finding.ts';
import { velocityFinding } from './rules/pipe-rules.ts';

export type Selected<Figures> = Figures & {
  readonly component: Component;
  readonly findings: readonly Finding[];
};

/** Rates each candidate, drops those that fall short or fail a rule, and ranks the rest. */
function select<Candidate extends Component, Figures>(
  candidates: readonly Candidate[],
  conditions: Conditions,
  rate: (
    candidate: Candidate,
  ) => { figures: Figures; rank: number; findings?: (Finding | undefined)[] } | undefined,
): Selected<Figures>[] {
  return candidates
    .flatMap((component) => {
      const rated = rate(component);
      if (!rated || rated.findings?.some(isFailure)) return [];
      const findings = [...(rated.findings ?? []), unverifiedFinding(withParts(component), conditions)];
      return {
        rank: rated.rank,
        option: { ...rated.figures, component, findings: findings.filter((found) => !!found) },
      };
    })
    .sort((first, second) => first.rank - second.rank)
    .map(({ option }) => option);
}

export interface PumpDuty {
  readonly flow: CubicMetresPerSecond;
  readonly head: Metres;
}

/** Least electric power first. */
export function selectSubmersibles(
  { flow, head }: PumpDuty,
  pumps: readonly Submersible[],
  conditions: Conditions,
): Selected<
  PumpDuty & { shaftPower: Watts; electricPower: Watts; motorPower: Watts; pumpEfficiency: Ratio }
>[] {
  return select(pumps, conditions, ({ rating, motorPower }) => {
    const duty = submersibleDuty(rating, flow);
    if (!covers(rating.flow, flow) || exceeds(head, duty.head)) return undefined;
    const pumpEfficiency = hydraulicPower(flow, duty.head, conditions.water) / duty.shaftPower;
    return { figures: { ...duty, motorPower, pumpEfficiency }, rank: duty.electricPower };
  });
}

/** Least power first. The head that is asked for leaves out the column's friction. */
export function selectProgressiveCavity(
  duty: PumpDuty & { readonly pumpDepth: Metres },
  combinations: readonly PcCombination[],
  conditions: Conditions,
): Selected<
  PumpDuty & { pumpSpeed: RadiansPerSecond; bodyPower: Watts; shaftPower: Watts; enginePower: Watts }
>[] {
  const { flow, pumpDepth } = duty;
  return select(combinations, conditions, (combination) => {
    const { body, column, drivehead } = combination;
    if (exceeds(flow, highestColumnFlow(column)) || exceeds(pumpDepth, column.maxPumpDepth)) return undefined;
    const head = duty.head + columnGradient(column, flow) * pumpDepth;
    const pumpSpeed = dutySpeed(body, flow, head);
    if (pumpSpeed === undefined) return undefined;
    const { body: bodyPower, total: shaftPower } = absorbedPower(combination, pumpSpeed, head, pumpDepth);
    if (exceeds(shaftPower / drivehead.maxPower, conditions.limits['drivehead-power'].fail.max))
      return undefined;
    const enginePower = shaftPower / conditions.parameters.beltEfficiency;
    return { figures: { flow, head, pumpSpeed, bodyPower, shaftPower, enginePower }, rank: shaftPower };
  });
}

/** Least fuel first, at the speed asked for or at each engine's optimal duty. */
export function selectEngines(
  { power, engineSpeed }: { readonly power: Watts; readonly engineSpeed?: RadiansPerSecond },
  engines: readonly Engine[],
  conditions: Conditions,
): Selected<{
  engineSpeed: RadiansPerSecond;
  availablePower: Watts;
  engineLoad: Ratio;
  fuelRate: CubicMetresPerSecond;
}>[] {
  const { limits, parameters } = conditions;
  return select(engines, conditions, (engine) => {
    const derating = deratingOf(engine, conditions);
    const duty =
      engineSpeed === undefined
        ? optimalDuty(engine, power, derating, limits['engine-overload'].fail.max, parameters)
        : engineDuty(engine, engineSpeed, power, derating, parameters);
    if (!duty || exceeds(lowestDrivingSpeed(engine), duty.speed)) return undefined;
    const { speed, availablePower, load, fuelRate } = duty;
    const diesel = { machine: 'engine', availablePower, load, peakLoad: load } as const;
    return {
      figures: { engineSpeed: speed, availablePower, engineLoad: load, fuelRate },
      rank: fuelRate,
      findings: [overloadFinding(diesel, conditions), underloadFinding(diesel, conditions)],
    };
  });
}

/** The mains that hold the pressure, cheapest first. Those with no price come last. */
export function selectPipes(
  {
    flow,
    length,
    pressure,
  }: { readonly flow: CubicMetresPerSecond; readonly length: Metres; readonly pressure: Pascals },
  pipes: readonly Pipe[],
  conditions: Conditions,
): Selected<{
  velocity: MetresPerSecond;
  headLoss: Metres;
  pressureLimit: Pascals;
  cost: number | null;
  priceBasis: BillLine['priceBasis'];
}>[] {
  return select(pipes, conditions, (pipe) => {
    const pressureLimit = deratedPressureLimit(pipe, conditions.site.waterTemperature);
    const allowed = pressureLimit * conditions.limits['pipe-pressure'].fail.max;
    if (!pipe.uses.includes('main') || exceeds(pressure, allowed)) return undefined;
    const velocity = flow / circleArea(pipe.internalDiameter);
    const headLoss = frictionGradient(boreOf(pipe, conditions), flow, conditions.water) * length;
    const line = pipeLine('main', pipe, length, conditions);
    const cost = pipe.price ? amountOf(line) : null;
    return {
      figures: { velocity, headLoss, pressureLimit, cost, priceBasis: line.priceBasis },
      rank: cost ?? Number.MAX_VALUE,
      findings: [velocityFinding('main', velocity, velocity, conditions)],
    };
  });
}
