import { evenlySpaced, interpolate, last, segmentOf, toColumns } from '#numerics';
import type { CubicMetresPerSecond, Metres, RadiansPerSecond, Ratio, Watts } from '#units';
import type { Table } from './component.ts';
import { bodyCurve } from './pc-body.ts';
import type { PcCombination } from './pc-combination.ts';
import type { Submersible } from './submersible.ts';

/** A pump in a pipeline or a network. One of `pump`, `curve` and `duty` is given. */
export interface LinePump {
  readonly pump?: Submersible | PcCombination;
  /** Of a progressive-cavity pump. */
  readonly speed?: RadiansPerSecond;
  readonly curve?: Table<'flow' | 'head'>;
  readonly duty?: { readonly flow: CubicMetresPerSecond; readonly head: Metres };
  readonly speedRatio?: Ratio;
}

/** From no flow, with the head falling at every step, so that each head has one flow. */
export interface PumpCurve extends Table<'flow' | 'head'> {
  /** Below this the curve is only a bridge to the shut-off head. */
  readonly ratedFrom: CubicMetresPerSecond;
  readonly shaftPower?: Table<'flow' | 'power'>;
}

/** What keeps two rows with one flow, as a progressive-cavity pump has, apart. */
const NUDGE = 1 + 1e-5;

/** A rising stretch is left out, since a pump does not stay on it. */
export function fallingCurve(rating: Table<'flow' | 'head'>, shutoffHead: Metres = 0): PumpCurve {
  const points: { flow: number; head: number }[] = [];
  for (let row = rating.flow.length - 1; row >= 0; row--) {
    const [after] = points;
    if (after && rating.head[row] <= after.head) continue;
    points.unshift({
      flow: Math.min(rating.flow[row], (after?.flow ?? Infinity) / NUDGE),
      head: rating.head[row],
    });
  }
  const [first] = points;
  if (first.flow > 0) points.unshift({ flow: 0, head: Math.max(shutoffHead, first.head * 1.001) });
  return { ...toColumns(points, ['flow', 'head']), ratedFrom: first.flow };
}

function ratingOf({
  pump,
  speed = 0,
  curve,
  duty,
}: LinePump): Table<'flow' | 'head'> & Partial<Table<'power'>> {
  if (pump?.kind === 'submersible') return { ...pump.rating, power: pump.rating.shaftPower };
  if (pump) return toColumns(bodyCurve(pump.body, speed).reverse(), ['flow', 'head', 'power']);
  if (!duty) return curve as Table<'flow' | 'head'>;
  // As EPANET reads one point: a parabola from 4/3 of its head at no flow, to no head at twice its flow.
  const shares = evenlySpaced(0, 2, 41);
  return {
    flow: shares.map((share) => share * duty.flow),
    head: shares.map((share) => (duty.head * (4 - share * share)) / 3),
  };
}

export function curveOfPump(given: LinePump, shutoffHeadRatio: () => Ratio): PumpCurve {
  const { pump, speedRatio: ratio = 1 } = given;
  const rating = ratingOf(given);
  const scaled = (values: readonly number[], power: number): number[] =>
    values.map((value) => value * ratio ** power);
  const [flow, head] = [scaled(rating.flow, 1), scaled(rating.head, 2)];
  const own = pump?.kind === 'submersible' ? pump.shutoffHead : undefined;
  const shutoffHead = flow[0] > 0 ? (own ? own * ratio ** 2 : shutoffHeadRatio() * Math.max(...head)) : 0;
  return {
    ...fallingCurve({ flow, head }, shutoffHead),
    shaftPower: rating.power && { flow, power: scaled(rating.power, 3) },
  };
}

/** Past the last row it runs straight on, so that a solver can find out that it is off the curve. */
export function headOnCurve({ flow: flows, head: heads }: PumpCurve, flow: CubicMetresPerSecond): Metres {
  const at = segmentOf(flows, flow);
  return heads[at] + ((heads[at + 1] - heads[at]) * (flow - flows[at])) / (flows[at + 1] - flows[at]);
}

export function isOnCurve({ flow: flows, ratedFrom }: PumpCurve, flow: CubicMetresPerSecond): boolean {
  return flow > 0 && flow >= ratedFrom / NUDGE && flow <= last(flows) * NUDGE;
}

export function shaftPowerOnCurve(curve: PumpCurve, flow: CubicMetresPerSecond): Watts | undefined {
  const { shaftPower } = curve;
  return shaftPower && isOnCurve(curve, flow)
    ? interpolate(shaftPower.flow, shaftPower.power, flow)
    : undefined;
}
