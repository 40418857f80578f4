import { bestEfficiencyFlow } from '#equipment';
import { memoize } from '#numerics';
import type { CubicMetresPerSecond, Ratio, Watts } from '#units';
import { systemCurve } from '../../system-curve.ts';
import { pumpAt, variablePumpOf } from './motor.ts';
import type { Pumping } from './pumping.ts';
import { flowFor, type Response } from './response.ts';

/** Where a solar pump lifts most of its water. */
export interface MeanDuty {
  /** The year's mean, weighted by volume. */
  readonly flow: CubicMetresPerSecond;
  /** At the speed or voltage that gives that flow. */
  readonly bestFlow: CubicMetresPerSecond;
}

/** The width of a class of hours, as a share of the array's rated power. */
const CLASS_WIDTH: Ratio = 0.02;

/** The year's lit hours in classes of like output, which a design can go through a hundred times as fast. */
const classesOf = memoize((output: Float64Array): { hours: number; output: Ratio }[] => {
  const [hours, sums]: number[][] = [[], []];
  for (const share of output) {
    if (share <= 0) continue;
    const at = Math.floor(share / CLASS_WIDTH);
    hours[at] = (hours[at] ?? 0) + 1;
    sums[at] = (sums[at] ?? 0) + share;
  }
  return hours.flatMap((count, at) => ({ hours: count, output: sums[at] / count }));
});

/** ΣQ²/ΣQ over the year's hours. Where the sun never starts the pump, only a generator can run it, at its top flow. */
export function meanFlowOf(
  response: Response,
  output: Float64Array,
  usefulPower: Watts,
): CubicMetresPerSecond {
  let [volume, moment] = [0, 0];
  for (const lit of classesOf(output)) {
    const flow = flowFor(response, lit.output * usefulPower);
    volume += lit.hours * flow;
    moment += lit.hours * flow * flow;
  }
  return volume > 0 ? moment / volume : response.topFlow;
}

/** At the speed or voltage that gives this flow. */
export function bestFlowFor(
  { equipment: { pump }, system, place }: Pumping,
  flow: CubicMetresPerSecond,
): CubicMetresPerSecond {
  const setting = Math.min(1, variablePumpOf(pump, place).dutyAt(flow, systemCurve(system)(flow)).setting);
  return pump.kind === 'submersible'
    ? setting * bestEfficiencyFlow(pump.rating)
    : bestEfficiencyFlow(pumpAt(pump, setting, place).rating);
}

export function meanDutyOf(
  pumping: Pumping,
  response: Response,
  output: Float64Array,
  usefulPower: Watts,
): MeanDuty {
  const flow = meanFlowOf(response, output, usefulPower);
  return { flow, bestFlow: bestFlowFor(pumping, flow) };
}
