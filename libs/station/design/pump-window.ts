import { allowedMotorPower, bestEfficiencyFlow, type Submersible } from '#equipment';
import { interpolate, last, memoize, segmentOf } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import type { SearchContext } from './search-context.ts';
import { SLACK } from './site.ts';

/** The part of a pump's rated curve on which it may run, whatever its pipes. */
export interface PumpWindow {
  /** In the dry season. */
  readonly from: CubicMetresPerSecond;
  readonly to: CubicMetresPerSecond;
  /** In the wet season. It is infinite where the pump may then leave its curve. */
  readonly wetTo: CubicMetresPerSecond;
}

/** The lowest and highest rated flows at which the shaft takes no more than this. */
function flowsWithin({ rating: { flow, shaftPower } }: Submersible, most: number): [number, number] {
  const [first, final] = [
    shaftPower.findIndex((power) => power <= most),
    shaftPower.findLastIndex((power) => power <= most),
  ];
  if (first < 0) return [Infinity, 0];
  const reach = (inside: number, outside: number): number =>
    outside in flow
      ? flow[inside] +
        ((flow[outside] - flow[inside]) * (most - shaftPower[inside])) /
          (shaftPower[outside] - shaftPower[inside])
      : flow[inside];
  return [reach(first, first - 1), reach(final, final + 1)];
}

/** A drive leaves a motor less power, but its pump then takes less still. So `speed` widens the window. */
export function windowOf(
  pump: Submersible,
  { place: { limits }, terms }: SearchContext,
  speed = 1,
): PumpWindow {
  const best = bestEfficiencyFlow(pump.rating);
  const { min, max } = limits['off-best-efficiency'].fail;
  const mostPower = (allowedMotorPower(pump) * limits['motor-overload'].fail.max) / speed ** 2;
  const [lightest, heaviest] = flowsWithin(pump, mostPower);
  const mayLeaveCurve = heaviest === last(pump.rating.flow) && !terms.staysOnCurve;
  return {
    from: Math.max(lightest, min * best) / SLACK,
    to: Math.min(heaviest, max * best) * SLACK,
    wetTo: mayLeaveCurve ? Infinity : heaviest * SLACK,
  };
}

const lowestHeadsSoFar = memoize(({ rating }: Submersible): Metres[] => {
  let lowest = Infinity;
  return rating.head.map((head) => (lowest = Math.min(lowest, head)));
});

/** A system that asks for less than this at a rated flow lets the pump give more than that flow. */
export function headToHold(pump: Submersible, flow: CubicMetresPerSecond): Metres {
  const { flow: flows, head: heads } = pump.rating;
  return Math.min(interpolate(flows, heads, flow), lowestHeadsSoFar(pump)[segmentOf(flows, flow)]) / SLACK;
}
