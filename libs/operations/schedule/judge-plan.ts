import { sumOf } from '#numerics';
import { dayAndClock } from '#presentation';
import type { PipeworkFinding } from '#station';
import { type CubicMetres, type Figure, figure, type Phrase, quoted, say } from '#units';
import { hasRunRules, type Problem } from './problem.ts';
import type { Rolling } from './rolling.ts';
import type { Shortage, Solved } from './solve-schedule.ts';
import { type Run, straysOf } from './timetable.ts';

const tankNamed = ({ tanks }: Problem, id: string): string => (tanks.length > 1 ? quoted(id) : 'the tank');

function remedyFor(
  { pumps, tanks, step, isContinuous, repeats }: Problem,
  tank: number,
  isAtEnd: boolean,
): string {
  const { minVolume, maxVolume, finalVolume } = tanks[tank];
  const lot =
    step *
    Math.min(...pumps.flatMap(({ to, speeds }) => (to === tank ? speeds.map(({ flow }) => flow) : [])));
  if (lot === Infinity) return 'No pump fills it. Give one this tank as its "to".';
  if (!isContinuous && lot > maxVolume - minVolume)
    return 'One step of pumping is more than the tank has room for. Give a shorter step.';
  if (isAtEnd && finalVolume + (isContinuous ? 0 : lot) >= maxVolume)
    return 'It must end full, or nearly so. Give a lower finalVolume, or a lower volume at the start.';
  const mayWrap =
    !repeats &&
    !isContinuous &&
    pumps.some((pump) => pump.isAllowed[0] && pump.isAllowed.at(-1) && hasRunRules(pump));
  return [
    mayWrap && 'If a run may go on past the last midnight, say that the timetable repeats.',
    'Allow more hours, starts or water from the source, or use a larger pump or tank.',
    !isContinuous && 'A shorter step may also help.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function noScheduleFinding(problem: Problem, shortage: Shortage | undefined): PipeworkFinding {
  if (!shortage)
    return {
      code: 'no-schedule',
      severity: 'fail',
      message: say`No schedule was found in the time.`,
      remedy: say`Give more seconds, a longer step or a shorter duration.`,
    };
  const { id, minVolume, finalVolume } = problem.tanks[shortage.tank];
  const isAtEnd = shortage.at === problem.steps - 1 && finalVolume > minVolume;
  const value = figure(shortage.volume, 'volume');
  return {
    code: 'no-schedule',
    severity: 'fail',
    message: say`By ${dayAndClock((shortage.at + 1) * problem.step, true)}, ${tankNamed(problem, id)} lacks at least ${value} of ${isAtEnd ? 'what it must end with' : minVolume > 0 ? 'its reserve' : 'the demand'}, however the pumps are run.`,
    remedy: say`${remedyFor(problem, shortage.tank, isAtEnd)}`,
    value,
  };
}

/** The worst that the forecast's error does. */
function forecastFinding({ tanks }: Problem, rolled: Rolling): PipeworkFinding | undefined {
  const lackedAtEnd = sumOf(tanks, ({ finalVolume }) => finalVolume) - rolled.finalVolume;
  const harms: [CubicMetres, (amount: Figure) => Phrase][] = [
    [rolled.unmet, (amount) => say`people go short by ${amount} in all`],
    [rolled.belowReserve, (amount) => say`as much as ${amount} of the reserve is used`],
    [lackedAtEnd, (amount) => say`the run ends with ${amount} less in store than it should`],
  ];
  const [volume, harm] = harms.find(([amount]) => amount > 1e-6 * tanks[0].maxVolume) ?? [0];
  return (
    harm && {
      code: 'forecast-error',
      severity: 'warn',
      message: say`Against the real demand, ${harm(figure(volume, 'volume'))}.`,
      remedy: say`Keep a larger reserve, or plan more often.`,
    }
  );
}

export function judgePlan(
  problem: Problem,
  { provenOptimal, gap }: Solved,
  runs: readonly Run[],
  rolled?: Rolling,
): (PipeworkFinding | false | undefined)[] {
  return [
    !provenOptimal && {
      code: 'not-proven',
      severity: 'warn',
      message: say`The time ran out before this schedule was proven the cheapest. No other saves more than ${figure(Math.ceil(1000 * gap) / 10, 'number')}%.`,
      remedy: say`It can be used as it is. Give more seconds to look further.`,
    },
    ...straysOf(problem, runs).map(
      ({ id, lacked, spilt }): PipeworkFinding | false =>
        lacked + spilt > 0 && {
          code: 'within-a-step',
          severity: lacked > 0 ? 'fail' : 'warn',
          message: say`With pumps flat out for parts of steps, ${tankNamed(problem, id)} falls ${figure(lacked, 'volume')} short and overflows by ${figure(spilt, 'volume')} in all. The plan holds only if they can be turned down to each step's mean flow.`,
          remedy: say`Use a shorter step, or the mode "on-off".`,
        },
    ),
    rolled && forecastFinding(problem, rolled),
  ];
}
