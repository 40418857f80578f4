import type { Pipe } from '#equipment';
import { circleArea } from '#hydraulics';
import { firstWhere, leastBy, memoizeWithin } from '#numerics';
import type { CubicMetresPerSecond, MetresPerSecond } from '#units';
import { headLimitOf } from '../pipework.ts';
import type { Site } from './site.ts';

const EASY_VELOCITY: MetresPerSecond = 0.8;

/** For each flow, the strongest pipe that carries it with ease, and no wider than it must be. Failing that, the widest. */
export function sensibleAmong(
  pipes: readonly Pipe[],
  { place }: Pick<Site, 'place'>,
): (flow: CubicMetresPerSecond) => Pipe | undefined {
  const strongestFirst = pipes
    .map((pipe) => ({ pipe, limit: headLimitOf(pipe, place) }))
    .sort(
      (first, second) =>
        second.limit - first.limit || first.pipe.internalDiameter - second.pipe.internalDiameter,
    );
  // A pipe that is no wider than one before it is never the first to carry a flow.
  const bySize: Pipe[] = [];
  for (const { pipe } of strongestFirst)
    if (pipe.internalDiameter > (bySize.at(-1)?.internalDiameter ?? 0)) bySize.push(pipe);
  const easyFlows = bySize.map((pipe) => EASY_VELOCITY * circleArea(pipe.internalDiameter));
  const fallback = leastBy(pipes, (pipe) => -pipe.internalDiameter);
  return (flow) => bySize[firstWhere(easyFlows, (easy) => flow <= easy)] ?? fallback;
}

/** The sensible main for a flow, as a list of one, or of none if there are no mains. */
export const sensibleMainsOf = memoizeWithin((site: Site) => {
  const mainFor = sensibleAmong(site.mainPipes, site);
  return (flow: CubicMetresPerSecond): Pipe[] => {
    const main = mainFor(flow);
    return main ? [main] : [];
  };
});
