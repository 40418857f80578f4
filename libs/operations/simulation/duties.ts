import type { Circumstances, RigDuty } from '#station';
import type { Metres } from '#units';
import type { Scenario } from './scenario.ts';
import { heightOf } from './tank.ts';

const CELLS = 16;

const isSame = (one: Circumstances, other: Circumstances): boolean =>
  one.speed === other.speed &&
  one.sun === other.sun &&
  one.wear === other.wear &&
  one.waterDrop === other.waterDrop &&
  one.inletKv === other.inletKv;

/** Solves the pump at a few levels and reads between them, for as long as nothing else changes. */
export function dutyReader({
  pump,
  tank,
}: Scenario): (circumstances: Circumstances, level: Metres) => RigDuty {
  const cell = heightOf(tank) / CELLS;
  let known: { circumstances: Circumstances; duties: RigDuty[] } | undefined;
  return (circumstances, level) => {
    if (!known || !isSame(known.circumstances, circumstances)) known = { circumstances, duties: [] };
    const { duties } = known;
    const solved = (node: number): RigDuty => (duties[node] ??= pump.dutyUnder(circumstances, node * cell));
    if (!tank.isFedAtBottom) return solved(0);
    const node = Math.min(CELLS - 1, Math.floor(level / cell));
    const [low, high, share] = [solved(node), solved(node + 1), level / cell - node];
    return {
      flow: low.flow + share * (high.flow - low.flow),
      reliefFlow: low.reliefFlow + share * (high.reliefFlow - low.reliefFlow),
      pressure: low.pressure + share * (high.pressure - low.pressure),
      power: low.power + share * (high.power - low.power),
      fuelRate: low.fuelRate + share * (high.fuelRate - low.fuelRate),
      trouble: (share < 0.5 ? low : high).trouble,
    };
  };
}
