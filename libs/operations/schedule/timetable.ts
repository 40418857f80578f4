import { evenlySpaced, leastBy, sumOf } from '#numerics';
import type { CubicMetres, CubicMetresPerSecond, Ratio, Seconds } from '#units';
import { INSTANT } from '../clock.ts';
import type { Plan, Problem, Speed, Store } from './problem.ts';

export interface Run {
  readonly pump: number;
  readonly speed: Speed;
  readonly from: Seconds;
  to: Seconds;
}

export const shareOf = (speeds: readonly number[] | undefined): number =>
  sumOf(speeds ?? [], (share) => share);

export function flowOf({ pumps }: Problem, shares: Plan[number], pump: number): CubicMetresPerSecond {
  return sumOf([...shares[pump].keys()], (speed) => shares[pump][speed] * pumps[pump].speeds[speed].flow);
}

export function sourceFlowOf(problem: Problem, shares: Plan[number]): CubicMetresPerSecond {
  return sumOf([...shares.keys()], (pump) =>
    problem.pumps[pump].from === undefined ? flowOf(problem, shares, pump) : 0,
  );
}

/** In each tank, at the end of each step. */
export function volumesUnder(problem: Problem, plan: Plan): CubicMetres[][] {
  let volumes = problem.tanks.map(({ initialVolume }) => initialVolume);
  return plan.map((shares, at) => {
    volumes = volumes.map((volume, tank) => {
      const moved = sumOf([...shares.keys()], (pump) => {
        const { from, to } = problem.pumps[pump];
        return (Number(to === tank) - Number(from === tank)) * flowOf(problem, shares, pump);
      });
      return volume + (moved - problem.tanks[tank].demand[at]) * problem.step;
    });
    return volumes;
  });
}

/**
 * Where in its step a part of one starts, as a share. It joins the run before or after it, unless that would take the
 * tank past a limit before the step is out.
 */
function offsetOf(
  tank: Store,
  [before, after]: readonly CubicMetres[],
  share: Ratio,
  pumped: CubicMetres,
  joining: Ratio,
): Ratio {
  const onLine = (time: Ratio): CubicMetres => before + time * (after - before);
  const excess = (offset: Ratio): CubicMetres =>
    Math.max(
      1e-6 * tank.maxVolume,
      tank.minVolume - onLine(offset) + offset * pumped,
      onLine(offset + share) + (1 - offset - share) * pumped - tank.maxVolume,
    );
  return leastBy([joining, 0, 1 - share, ...evenlySpaced(0, 1 - share, 25)], excess) ?? joining;
}

export function runsOf(problem: Problem, plan: Plan): Run[] {
  const { step, pumps, tanks } = problem;
  const volumes = [tanks.map(({ initialVolume }) => initialVolume), ...volumesUnder(problem, plan)];
  const runs = pumps.flatMap(({ speeds, to, minRunTime, maxStarts }, pump) => {
    const own: Run[] = [];
    const isUnbroken = minRunTime > 0 || maxStarts < Infinity;
    plan.forEach((shares, at) => {
      const goesOn = Math.abs((own.at(-1)?.to ?? -1) - at * step) < INSTANT;
      const whole = shareOf(shares[pump]);
      const joining = !goesOn && shareOf(plan[at + 1]?.[pump]) > 0 ? 1 - whole : 0;
      const ends = [volumes[at][to], volumes[at + 1][to]];
      let time =
        step *
        (at +
          (isUnbroken
            ? joining
            : offsetOf(tanks[to], ends, whole, step * flowOf(problem, shares, pump), joining)));
      shares[pump].forEach((share, speed) => {
        if (share === 0) return;
        const before = own.at(-1);
        if (before?.speed === speeds[speed] && Math.abs(before.to - time) < INSTANT)
          before.to += share * step;
        else own.push({ pump, speed: speeds[speed], from: time, to: time + share * step });
        time += share * step;
      });
    });
    return own;
  });
  return runs.sort((first, second) => first.from - second.from);
}
