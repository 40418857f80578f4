import type { LineValve, ProfilePoint } from '#hydraulics';
import { exceeds, leastBy } from '#numerics';
import { downSurgeBreach } from './rules/pipe-rules.ts';
import type { Waterworks } from './station.ts';

/** The air valves and washouts of the profile, and those that a down-surge or a slow flow asks for, from the wellhead. */
export function lineValvesOf(station: Waterworks): readonly LineValve[] {
  const { place, running, system } = station;
  const { valves, points } = place.delivery;
  if (!running) return valves;
  const added: LineValve[] = [];
  const add = (kind: LineValve['kind'], { distance, elevation }: ProfilePoint): void => {
    if (!valves.some((valve) => valve.kind === kind && valve.distance === distance))
      added.push({ kind, distance, elevation });
  };
  if (downSurgeBreach(station)) add('air-valve', running.pressures.downSurge.point);
  if (exceeds(place.limits.velocity.warn.min, running.dry.inMain.flow / system.main.widestArea))
    add('washout', leastBy(points, ({ elevation }) => elevation) ?? points[0]);
  return added.length === 0
    ? valves
    : [...valves, ...added].sort((first, second) => first.distance - second.distance);
}
