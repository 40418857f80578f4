import { clamp, distinctSorted, evenlySpaced, leastBy, sumOf } from '#numerics';
import type { CubicMetres, CubicMetresPerSecond, Ratio, Seconds } from '#units';
import { INSTANT } from '../clock.ts';
import { hasRunRules, type Plan, type Problem, signInto, type Speed, type Store } from './problem.ts';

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
      const moved = sumOf(
        [...shares.keys()],
        (pump) => signInto(tank, problem.pumps[pump]) * flowOf(problem, shares, pump),
      );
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
  const runs = pumps.flatMap(({ speeds, to }, pump) => {
    const own: Run[] = [];
    const isUnbroken = hasRunRules(pumps[pump]);
    plan.forEach((shares, at) => {
      const goesOn = Math.abs((own.at(-1)?.to ?? -1) - at * step) < INSTANT;
      const whole = shareOf(shares[pump]);
      const joining = !goesOn && shareOf(plan[at + 1]?.[pump]) > 0 ? 1 - whole : 0;
      const ends = [volumes[at][to], volumes[at + 1][to]];
      let time =
        step *
        (at +
          (isUnbroken && (goesOn || joining > 0)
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

/** What each tank would lack and spill, with the pumps flat out at the timetable's times. */
export function straysOf(
  { step, steps, pumps, tanks }: Problem,
  runs: readonly Run[],
): { id: string; lacked: CubicMetres; spilt: CubicMetres }[] {
  const times = distinctSorted([
    ...evenlySpaced(0, steps * step, steps + 1),
    ...runs.flatMap(({ from, to }) => [from, to]),
  ]);
  return tanks.map(({ id, initialVolume, maxVolume, demand }, tank) => {
    const changes = runs
      .flatMap(({ pump, speed, from, to }) => {
        const flow = signInto(tank, pumps[pump]) * speed.flow;
        return [
          [from, flow],
          [to, -flow],
        ];
      })
      .sort(([first], [second]) => second - first);
    let [volume, inflow, lacked, spilt] = [initialVolume, 0, 0, 0];
    times.slice(1).forEach((end, at) => {
      const middle = (times[at] + end) / 2;
      while ((changes.at(-1)?.[0] ?? Infinity) < middle) inflow += changes.pop()?.[1] ?? 0;
      const reached =
        volume + (inflow - demand[Math.min(steps - 1, Math.floor(middle / step))]) * (end - times[at]);
      volume = clamp(reached, 0, maxVolume);
      lacked += Math.max(0, -reached);
      spilt += Math.max(0, reached - maxVolume);
    });
    const beyondRounding = (amount: CubicMetres): CubicMetres => (amount > 1e-5 * maxVolume ? amount : 0);
    return { id, lacked: beyondRounding(lacked), spilt: beyondRounding(spilt) };
  });
}
