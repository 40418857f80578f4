import { unitsWithin } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { flowDownTo } from '../borehole.ts';
import { type Site, SLACK } from './site.ts';

/** Any more flow leaves too little water above the deepest pump. */
export interface CoveredFlows {
  /** It is zero where no flow would be covered after the fall. */
  readonly mostDryFlow: CubicMetresPerSecond;
  /** Once the water has fallen by the margin. */
  readonly mostFlowAfterFall: CubicMetresPerSecond;
}

/** On a riser that comes in lengths of `step`, or else on any. */
export function coveredFlowsOf({ place, request }: Site, fall: Metres, step?: Metres): CoveredFlows {
  const { borehole, limits } = place;
  const allowed = (borehole.depth ?? Infinity) - limits['pump-depth'].fail.min;
  const deepest = request.pumpDepth ?? (step ? unitsWithin(allowed, step) * step : allowed);
  const lowestLevel = deepest * SLACK - limits.submergence.fail.min;
  const flowTo = (level: Metres): CubicMetresPerSecond =>
    level < Infinity ? flowDownTo(borehole, level) * SLACK : Infinity;
  const mostFlowAfterFall = flowTo(lowestLevel - fall);
  return { mostDryFlow: mostFlowAfterFall > 0 ? flowTo(lowestLevel) : 0, mostFlowAfterFall };
}
