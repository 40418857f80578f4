import type { Circumstances, StationDuty } from '#station';
import type { Metres, Watts } from '#units';
import type { Scenario } from './scenario.ts';

const CELLS = 16;

const isSameButForSun = (one: Circumstances, other: Circumstances): boolean =>
  one.speed === other.speed &&
  one.wear === other.wear &&
  one.waterDrop === other.waterDrop &&
  one.inletKv === other.inletKv &&
  one.reliefSetting === other.reliefSetting;

/** Solves the pump at a few depths and reads between them, for as long as nothing changes but the sun. */
export function remembered(pump: Scenario['pump'], deepest: Metres): Scenario['pump'] {
  const cell = deepest / CELLS;
  const bySun = new Map<Watts, StationDuty[]>();
  let known: Circumstances | undefined;
  let standing = { depth: NaN, pressure: 0 };
  return {
    standingPressure(depth) {
      if (depth !== standing.depth) standing = { depth, pressure: pump.standingPressure(depth) };
      return standing.pressure;
    },
    dutyUnder(circumstances, depth) {
      if (known && !isSameButForSun(known, circumstances)) bySun.clear();
      known = circumstances;
      const duties = bySun.get(circumstances.sun) ?? [];
      if (duties.length === 0) bySun.set(circumstances.sun, duties);
      if (depth === 0) return (duties[0] ??= pump.dutyUnder(circumstances, 0));
      const node = Math.min(CELLS - 1, Math.floor(depth / cell));
      const low = (duties[node] ??= pump.dutyUnder(circumstances, node * cell));
      const high = (duties[node + 1] ??= pump.dutyUnder(circumstances, (node + 1) * cell));
      const share = depth / cell - node;
      return {
        flow: low.flow + share * (high.flow - low.flow),
        reliefFlow: low.reliefFlow + share * (high.reliefFlow - low.reliefFlow),
        pressure: low.pressure + share * (high.pressure - low.pressure),
        power: low.power + share * (high.power - low.power),
        fuelRate: low.fuelRate + share * (high.fuelRate - low.fuelRate),
        trouble: (share < 0.5 ? low : high).trouble,
      };
    },
  };
}
