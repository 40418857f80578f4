import { bestEfficiencyFlow } from '#equipment';
import { last } from '#numerics';
import { type CubicMetresPerSecond, HOUR, LITRE, type Metres, type Seconds } from '#units';
import { flowDownTo } from '../../borehole.ts';
import { allowedRunningTime } from '../../place.ts';
import type { Station } from '../../station.ts';
import { type System, systemCurve } from '../../system-curve.ts';

/** The dry season's flows of one pump that a change might aim at, the best first. A trial has the last word. */
export type Flows = (station: Station) => CubicMetresPerSecond[];

/** Room for the rounding of a setting. */
const ROOM = 1.02;
/** The sun gives about this long at a pump's full flow. */
export const SOLAR_DAY: Seconds = 6 * HOUR;

export function neededFlow({
  place,
  system: { pumps = 1 },
  type,
}: Station): CubicMetresPerSecond | undefined {
  const { dailyVolume } = place.demand;
  const time = type === 'solar' ? SOLAR_DAY : allowedRunningTime(place);
  return dailyVolume && (ROOM * dailyVolume) / time / pumps;
}

function mostFlow({ place: { borehole, limits } }: Station): CubicMetresPerSecond {
  return ((borehole.safeYield ?? Infinity) * limits['yield-exceeded'].fail.max) / ROOM;
}

const times = (flow: CubicMetresPerSecond, ratios: readonly number[]): CubicMetresPerSecond[] =>
  ratios.map((ratio) => ratio * flow);

export const sameFlow: Flows = ({ running }) => (running ? times(running.dry.flow, [1, 0.9, 1.1]) : []);

export const slower: Flows = (station) => {
  const { running, place, downhole } = station;
  if (!running) return [];
  const covered = flowDownTo(place.borehole, downhole.depth - place.limits.submergence.fail.min);
  const most = Math.min(running.dry.flow / ROOM, mostFlow(station), covered / ROOM || Infinity);
  return [...times(most, [1, 0.95, 0.9, 0.8, 0.7, 0.6, 0.45, 0.3]), neededFlow(station) ?? Infinity]
    .filter((flow) => flow <= most)
    .sort((first, second) => second - first);
};

export const faster: Flows = (station) => {
  const now = station.running?.dry.flow;
  if (!now) return [];
  const [least, most] = [Math.max(neededFlow(station) ?? 0, 1.1 * now), mostFlow(station)];
  const flows = times(least, [1, 1.1, 1.3, 1.6, 2, 3]).filter((flow) => flow < most);
  return [...flows, ...times(most, [1, 0.9])].filter((flow) => flow > ROOM * now && flow < Infinity);
};

/** For a station that may have no operating point to start from. */
export const anyFlow: Flows = (station) => {
  const rating = station.type === 'progressive-cavity' ? undefined : station.pump.rating;
  const rated = rating ? [bestEfficiencyFlow(rating), 0.9 * last(rating.flow), 1.05 * rating.flow[0]] : [];
  const most = mostFlow(station);
  const wanted = Math.min(neededFlow(station) ?? rated.at(0) ?? LITRE, most);
  return [...times(wanted, [1, 1.2, 0.9, 1.6]), ...rated, ...times(wanted, [0.7, 0.5, 0.3])].filter(
    (flow) => flow > 0 && flow <= most,
  );
};

export function unthrottledHead(system: System, flow: CubicMetresPerSecond): Metres {
  return systemCurve({ ...system, throttle: undefined })(flow);
}
