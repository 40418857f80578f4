import { unitsToCover, unitsWithin } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { dynamicLevel } from '../borehole.ts';
import type { Screen } from '../request.ts';
import type { SearchContext } from './search-context.ts';

/** The motor hangs about this far under the pump, and the pump's stages stand as far above it. */
const SCREEN_CLEARANCE: Metres = 1;

function screenAt(depth: Metres, screens: readonly Screen[]): Screen | undefined {
  return screens.find(({ from, to }) => from - SCREEN_CLEARANCE < depth && depth < to + SCREEN_CLEARANCE);
}

/** The nearest plain casing above that is still `least` deep, or else the nearest below. All are in whole steps. */
function clearOfScreens(
  wanted: number,
  [least, most]: [number, number],
  step: Metres,
  screens: readonly Screen[],
): number {
  let [above, below] = [wanted, wanted];
  for (let screen; (screen = screenAt(above * step, screens));)
    above = Math.min(above - 1, unitsWithin(screen.from - SCREEN_CLEARANCE, step));
  if (above >= Math.min(least, wanted)) return above;
  for (let screen; (screen = screenAt(below * step, screens));)
    below = Math.max(below + 1, unitsToCover(screen.to + SCREEN_CLEARANCE, step));
  return below <= most ? below : wanted;
}

/**
 * The depth, in whole steps, that keeps the design's cover over the pump, as far as the borehole allows. The sump
 * gives way only to the cover that the rules need. More flow never gives a shallower pump.
 */
export function depthForFlow(flow: CubicMetresPerSecond, step: Metres, context: SearchContext): Metres {
  const { request, place, terms } = context;
  if (request.pumpDepth !== undefined) return request.pumpDepth;
  const { borehole, limits } = place;
  const { depth: bottom = Infinity, screens } = borehole;
  const level = dynamicLevel(borehole, flow);
  const needed = unitsToCover(level + limits.submergence.fail.min + terms.waterFall, step);
  const allowed = unitsWithin(bottom - limits['pump-depth'].fail.min, step);
  const aboveSump = Math.max(needed, unitsWithin(bottom - terms.sump, step));
  const wanted = Math.max(1, Math.min(unitsToCover(level + terms.cover, step), aboveSump, allowed));
  return (screens.length === 0 ? wanted : clearOfScreens(wanted, [needed, allowed], step, screens)) * step;
}

/**
 * The shallowest depth that suits the flow which the pump gives there. A deeper pump gives less and
 * so needs less depth: each flow that is solved narrows the answer from one side or the other.
 */
export function settleDepth(
  flowAt: (depth: Metres) => CubicMetresPerSecond,
  step: Metres,
  context: SearchContext,
): Metres {
  const neededAt = (depth: Metres): Metres => depthForFlow(flowAt(depth), step, context);
  const shallowest = depthForFlow(context.leastFlow, step, context);
  const ample = neededAt(shallowest);
  if (ample <= shallowest) return shallowest;
  let enough = ample;
  let tooShallow = Math.max(shallowest, neededAt(enough) - step);
  while (enough - tooShallow > 1.5 * step) {
    const middle = Math.round((enough + tooShallow) / 2 / step) * step;
    if (neededAt(middle) <= middle) enough = middle;
    else tooShallow = middle;
  }
  return screenAt(enough, context.place.borehole.screens) ? ample : enough;
}
