import { circleArea, surgeHead } from '#hydraulics';
import { exceeds, last, leastBy, sumOf } from '#numerics';
import { type Conditions, type PipeworkFinding, surgeBandOf, waveSpeedIn } from '#station';
import { figure, say, type Seconds } from '#units';
import type { SolvedLine } from './solve-line.ts';

/** A station's rule, for each catalog pipe that a pump feeds: whole at the pump, and tapering to nothing at the next tank. */
export function surgeFinding(
  { line, flow, heads }: SolvedLine,
  conditions: Conditions,
  stopTime: () => Seconds,
): PipeworkFinding | undefined {
  const end = line.spots.findIndex(({ isBreak }) => isBreak);
  const spots = line.spots.slice(0, end < 0 ? undefined : end + 1);
  const start = spots.find(({ isSuction }) => !isSuction)?.distance ?? 0;
  const length = last(spots).distance - start;
  const loads = spots.flatMap((spot, at) => {
    const pipes =
      spot.element === undefined || spot.isSuction || length <= 0 ? [] : line.elements[spot.element].pipes;
    const velocity = flow / sumOf(pipes, ({ bore }) => circleArea(bore.diameter));
    return pipes.flatMap(({ pipe, headLimit = 0 }) => {
      if (!pipe) return [];
      const surge = surgeHead({ length, waveSpeed: waveSpeedIn(pipe, conditions) }, velocity, stopTime());
      const pressure = heads[at] - spot.elevation + surge * (1 - (spot.distance - start) / length);
      return { spot, pressure, limit: headLimit * surgeBandOf({ pipe }, conditions).max };
    });
  });
  const worst = leastBy(loads, ({ pressure, limit }) => limit - pressure);
  if (!worst || !exceeds(worst.pressure, worst.limit)) return undefined;
  const [value, limit] = [figure(worst.pressure, 'head'), figure(worst.limit, 'head')];
  return {
    code: 'surge',
    severity: 'fail',
    message: say`When the pump stops, surge takes the pressure at ${figure(worst.spot.distance, 'length')} along to ${value}; the limit is ${limit}.`,
    remedy: say`Use a stronger or larger pipe, or stop the pump more slowly.`,
    value,
    limit,
  };
}
