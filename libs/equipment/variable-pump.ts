import { interpolate, last } from '#numerics';
import type { CubicMetresPerSecond, Metres, Ratio, Watts } from '#units';
import type { SubmersibleRating } from './submersible.ts';

/**
 * What a pump needs to give a flow at a head. It is inside its ratings where none of the three margins is above zero.
 * Outside them the figures are those of the nearest rated point.
 */
export interface VariableDuty {
  /** Its speed or voltage, over the highest. */
  readonly setting: Ratio;
  readonly electricPower: Watts;
  /** Absent where the ratings do not give it. */
  readonly shaftPower?: Watts;
  /** It would need more than its highest setting. */
  readonly overspeed: number;
  /** It would be past the end of its curve. */
  readonly runOut: number;
  /** It would be below its lowest setting, or nearer to shut-off than its curve is rated. */
  readonly stall: number;
}

/** A pump whose controller turns it as fast as the sun allows. */
export interface VariablePump {
  readonly mostFlow: CubicMetresPerSecond;
  readonly leastSetting: Ratio;
  /** The most that it takes at its least setting. Its controller waits for this much before it starts. */
  readonly startPower: Watts;
  dutyAt(flow: CubicMetresPerSecond, head: Metres): VariableDuty;
}

/** The rated flow that the affinity laws carry to this duty: where the curve meets the parabola H ∝ Q² through it. */
function similarFlow(
  { flow: flows, head: heads }: SubmersibleRating,
  steepness: number,
): CubicMetresPerSecond {
  let row = flows.length - 1;
  while (row >= 0 && heads[row] < steepness * flows[row] ** 2) row--;
  if (row < 0 || row === flows.length - 1) return flows[Math.max(0, row)];
  const slope = (heads[row + 1] - heads[row]) / (flows[row + 1] - flows[row]);
  const intercept = heads[row] - slope * flows[row];
  return (slope + Math.sqrt(slope ** 2 + 4 * steepness * intercept)) / (2 * steepness);
}

/**
 * An AC pump on an inverter, by the affinity laws. Shaft power goes with the cube of the speed, but the motor's own
 * loss only with its square (our assumption), since the magnetising current stays as the load falls.
 */
export function variableAcPump(rating: SubmersibleRating, leastSpeed: Ratio): VariablePump {
  const { flow: flows, head: heads } = rating;
  const inputAt = (speed: Ratio, shaft: Watts, electric: Watts): Watts =>
    (shaft * speed + electric - shaft) * speed * speed;
  return {
    mostFlow: last(flows),
    leastSetting: leastSpeed,
    startPower: Math.max(
      ...rating.shaftPower.map((shaft, row) => inputAt(leastSpeed, shaft, rating.electricPower[row])),
    ),
    dutyAt(flow, head) {
      const steepness = Math.max(head, 1e-9) / flow ** 2;
      const similar = similarFlow(rating, steepness);
      const ratedHead = interpolate(flows, heads, similar);
      const speed = Math.max(flow / similar, similar === flows[0] ? Math.sqrt(head / ratedHead) : 0);
      const shaft = interpolate(flows, rating.shaftPower, similar);
      return {
        setting: speed,
        electricPower: inputAt(speed, shaft, interpolate(flows, rating.electricPower, similar)),
        shaftPower: shaft * speed * speed * speed,
        overspeed: speed - 1,
        runOut: Math.sqrt(last(heads) / steepness) / last(flows) - 1,
        stall: Math.max(leastSpeed - speed, (flows[0] * Math.sqrt(steepness)) / Math.sqrt(heads[0]) - 1),
      };
    },
  };
}
