import { findRoot, interpolate, last, memoize, segmentOf } from '#numerics';
import type { CubicMetresPerSecond, Metres, Volts, Watts } from '#units';
import type { Described, Table } from './component.ts';
import { type SpeedMap, toSpeedMap } from './speed-map.ts';
import type { VariablePump } from './variable-pump.ts';

export type DcRating = Table<'voltage' | 'head' | 'flow' | 'electricPower'>;

export interface DcPump extends Described {
  readonly kind: 'dc-pump';
  readonly diameter: Metres;
  /** The highest array voltage that its controller takes. */
  readonly maxInputVoltage?: Volts;
  readonly rating: DcRating;
}

/** A DC pump's voltage sets its speed. */
export const voltageMapsOf = memoize((rating: DcRating): Record<'flow' | 'power', SpeedMap> => ({
  flow: toSpeedMap(rating.voltage, rating.head, rating.flow),
  power: toSpeedMap(rating.voltage, rating.head, rating.electricPower),
}));

function between(low: number, high: number, share: number): number {
  return low + (high - low) * share;
}

/** Where a voltage lies among the rated ones, and the heads that it is rated for. */
interface Blend {
  readonly below: number;
  readonly above: number;
  readonly share: number;
  readonly lowest: Metres;
  readonly highest: Metres;
}

function blendAt({ speeds: voltages, curves }: SpeedMap, voltage: Volts): Blend {
  const below = segmentOf(voltages, voltage);
  const share = (voltage - voltages[below]) / (voltages[below + 1] - voltages[below]);
  const [lower, upper] = [curves[below].heads, curves[below + 1].heads];
  return {
    below,
    above: below + 1,
    share,
    lowest: between(lower[0], upper[0], share),
    highest: between(last(lower), last(upper), share),
  };
}

/**
 * Between the two rated voltages either side, each read at the same share of its own heads. Reading both at one
 * head would leave unrated all that lies above the lower one's shut-off.
 */
function valueAt(
  { curves }: SpeedMap,
  { below, above, share, lowest, highest }: Blend,
  head: Metres,
): number {
  const along = (head - lowest) / (highest - lowest);
  const read = ({ heads, values }: SpeedMap['curves'][number]): number =>
    interpolate(heads, values, between(heads[0], last(heads), along));
  return between(read(curves[below]), read(curves[above]), share);
}

/** The curve at one voltage, in order of flow. */
export function dcCurveAt(rating: DcRating, voltage: Volts): Table<'flow' | 'head' | 'electricPower'> {
  const maps = voltageMapsOf(rating);
  const blend = blendAt(maps.flow, voltage);
  const rated = maps.flow.curves[blend.share < 0.5 ? blend.below : blend.above].heads;
  const head = rated
    .map((value) => between(blend.lowest, blend.highest, (value - rated[0]) / (last(rated) - rated[0])))
    .reverse();
  return {
    flow: head.map((value) => valueAt(maps.flow, blend, value)),
    head,
    electricPower: head.map((value) => valueAt(maps.power, blend, value)),
  };
}

/** Its setting is its voltage over the highest rated one. */
export const variableDcPump = memoize((rating: DcRating): VariablePump => {
  const maps = voltageMapsOf(rating);
  const voltages = maps.flow.speeds;
  const [least, most] = [voltages[0], last(voltages)];
  const mostFlow = Math.max(...rating.flow);
  // Past its highest head the flow is carried on below zero, only so that the voltage can be solved for.
  const flowAt = (voltage: Volts, head: Metres): CubicMetresPerSecond => {
    const blend = blendAt(maps.flow, voltage);
    return valueAt(maps.flow, blend, head) - 10 * mostFlow * Math.max(0, head / blend.highest - 1);
  };
  return {
    mostFlow,
    leastSetting: least / most,
    startPower: Math.max(...maps.power.curves[0].values),
    dutyAt(flow, head) {
      const [atLeast, atMost] = [flowAt(least, head) - flow, flowAt(most, head) - flow];
      let voltage = atLeast >= 0 ? least : most;
      if (atLeast < 0 && atMost > 0)
        voltage = findRoot((tried) => flowAt(tried, head) - flow, least, most, atLeast, atMost);
      const blend = blendAt(maps.flow, voltage);
      const power: Watts = valueAt(maps.power, blend, head);
      return {
        setting: voltage / most,
        electricPower: power,
        overspeed: atMost < 0 ? -atMost / mostFlow : voltage / most - 1,
        runOut: (blend.lowest - head) / blend.highest,
        stall: Math.max(atLeast / mostFlow, head / blend.highest - 1),
      };
    },
  };
});
