import {
  bestEfficiencyFlow,
  bodyFlow,
  type DcPump,
  type PcBody,
  ratedHeads,
  type Submersible,
} from '#equipment';
import { interpolate } from '#numerics';
import {
  type CubicMetresPerSecond,
  figure,
  KILOWATT,
  LITRE,
  type Metres,
  MILLIMETRE,
  type RadiansPerSecond,
  say,
  type Watts,
} from '#units';
import type { Conditions } from '../../conditions.ts';
import { pumpAt } from '../../pumps/solar/motor.ts';
import type { PcSet, SolarSet, SubmersibleSet } from '../../request.ts';
import { speedRatioOf } from '../../speed.ts';
import type { Station } from '../../station.ts';
import { type Change, equipmentChange, type Lever } from './change.ts';
import { type Flows, neededFlow, unthrottledHead } from './flows.ts';

// A pump for another duty is tried as one of the same family: the present curve, scaled in flow and head.

export const MOTOR_SIZES: readonly Watts[] = [
  0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 9.2, 11, 13, 15, 18.5, 22, 26, 30, 37, 45, 55, 63, 75, 92,
  110,
].map((kilowatts) => kilowatts * KILOWATT);

/** About the most that borehole pumps are made for. */
export const HIGHEST_HEAD: Metres = 600;

/** About the most that pumps of 3, 4, 6, 8 and 10 inches give in L/s, with their widths in mm. */
const FRAMES = [
  [2, 74],
  [5, 95],
  [20, 135],
  [35, 175],
  [80, 220],
] as const;

export function slimmestFor(flow: CubicMetresPerSecond): Metres {
  return (FRAMES.find(([most]) => flow <= most * LITRE)?.[1] ?? Infinity) * MILLIMETRE;
}

const scaled = (values: readonly number[], ratio: number): number[] => values.map((value) => ratio * value);

function ratiosTo({ rating }: Submersible, flow: CubicMetresPerSecond, head: Metres): [number, number] {
  const best = bestEfficiencyFlow(rating);
  return [flow / best, head / interpolate(rating.flow, rating.head, best)];
}

/** With its best efficiency at this duty, and a motor that no point of its curve overloads. */
function submersibleFor(pump: Submersible, flow: CubicMetresPerSecond, head: Metres): Submersible {
  const [inFlow, inHead] = ratiosTo(pump, flow, head);
  const rating = {
    flow: scaled(pump.rating.flow, inFlow),
    head: scaled(pump.rating.head, inHead),
    shaftPower: scaled(pump.rating.shaftPower, inFlow * inHead),
    electricPower: scaled(pump.rating.electricPower, inFlow * inHead),
  };
  const most = Math.max(...rating.shaftPower);
  return {
    ...pump,
    rating,
    diameter: Math.max(pump.diameter, slimmestFor(flow)),
    motorPower: MOTOR_SIZES.find((size) => size >= most) ?? most,
    shutoffHead: pump.shutoffHead && inHead * pump.shutoffHead,
    ratedCurrent: undefined,
  };
}

function dcPumpFor(pump: DcPump, flow: CubicMetresPerSecond, head: Metres, conditions: Conditions): DcPump {
  const [inFlow, inHead] = ratiosTo(pumpAt(pump, 1, conditions), flow, head);
  const rating = {
    voltage: pump.rating.voltage,
    flow: scaled(pump.rating.flow, inFlow),
    head: scaled(pump.rating.head, inHead),
    electricPower: scaled(pump.rating.electricPower, inFlow * inHead),
  };
  return { ...pump, rating, diameter: Math.max(pump.diameter, slimmestFor(flow)) };
}

/** A body is chosen to work at no more than this share of its highest head. */
const BODY_HEAD_SHARE = 0.8;

function bodyFor(body: PcBody, flow: CubicMetresPerSecond, head: Metres, speed: RadiansPerSecond): PcBody {
  const { flowRating, powerRating } = body;
  const inHead = Math.max(1, head / (BODY_HEAD_SHARE * (ratedHeads(body, speed)?.highest ?? Infinity)));
  const inFlow = flow / (bodyFlow(body, speed, head / inHead) || flow);
  return {
    ...body,
    diameter: Math.max(body.diameter, slimmestFor(flow)),
    flowRating: {
      ...flowRating,
      head: scaled(flowRating.head, inHead),
      flow: scaled(flowRating.flow, inFlow),
    },
    powerRating: {
      ...powerRating,
      head: scaled(powerRating.head, inHead),
      power: scaled(powerRating.power, inFlow * inHead),
    },
  };
}

function pumpChange(station: Station, wanted: CubicMetresPerSecond, needed: Metres): Change {
  const [flow, head] = [figure(wanted, 'flow'), figure(needed, 'head')];
  if (station.type === 'progressive-cavity') {
    const says = say`choose a pump that gives ${flow} against ${head} at this speed`;
    return equipmentChange<PcSet>('pump', says, ({ combination }, typed) => ({
      combination: {
        ...combination,
        body: bodyFor(combination.body, typed(flow), typed(head), station.pumpSpeed),
      },
    }));
  }
  const says = say`choose a pump made for ${flow} at ${head}`;
  if (station.type === 'solar') {
    return equipmentChange<SolarSet>('pump', says, ({ pump }, typed) => ({
      pump:
        pump.kind === 'dc-pump'
          ? dcPumpFor(pump, typed(flow), typed(head), station.place)
          : submersibleFor(pump, typed(flow), typed(head)),
    }));
  }
  const isRegulated = !!(station.equipment.throttle ?? speedRatioOf(station.equipment));
  return equipmentChange<SubmersibleSet>(
    'pump',
    isRegulated ? say`${says}, with no throttle or drive` : says,
    ({ pump }, typed) => ({
      pump: submersibleFor(pump, typed(flow), typed(head)),
      throttle: undefined,
      pumpSpeed: undefined,
      speedRatio: undefined,
    }),
  );
}

export const otherPump = (flows: Flows): Lever =>
  function* (station) {
    const [offered, needed] = [flows(station), neededFlow(station)];
    // A pump that is bought anew need give no more than the demand.
    const first = offered.filter((flow) => flow === needed);
    for (const flow of new Set([...first, ...offered])) {
      const head = unthrottledHead(station.system, flow);
      if (head > 0 && head <= HIGHEST_HEAD && slimmestFor(flow) < Infinity)
        yield pumpChange(station, flow, head);
    }
  };
