import { exceeds } from '#numerics';
import { atMost, DAY, figure, say } from '#units';
import { isSilenced } from '../conditions.ts';
import { breakOf, FIT_TOLERANCE } from '../drawdown.ts';
import type { Place } from '../place.ts';
import type { Waterworks } from '../station.ts';
import type { Finding } from './finding.ts';

interface AtPlace {
  readonly place: Place;
}

function unknownYieldRule({ place }: AtPlace): Finding | undefined {
  if (place.borehole.safeYield !== undefined || isSilenced('yield-unknown', place)) return undefined;
  return {
    code: 'yield-unknown',
    severity: 'warn',
    message: say`There is neither a safe yield nor a pumping test, so the borehole is taken to give any flow with no drawdown.`,
    remedy: say`Test the borehole and enter the flow and drawdown before you buy a pump.`,
  };
}

function unknownDrawdownRule({ place }: AtPlace): Finding | undefined {
  const { safeYield, tests = [] } = place.request.borehole;
  if (safeYield === undefined || tests.length > 0 || isSilenced('drawdown-unknown', place)) return undefined;
  return {
    code: 'drawdown-unknown',
    severity: 'warn',
    message: say`There is no pumping test, so the water is taken not to fall while pumping. It will fall, and a pump set for the resting level may run dry.`,
    remedy: say`Enter a flow and its drawdown from the test report before you fix the pump's depth.`,
  };
}

function stepTestRule({ place }: AtPlace): Finding | undefined {
  if (isSilenced('step-test', place)) return undefined;
  const { drawdown, safeYield = 0 } = place.borehole;
  const broken = breakOf(place.request.borehole.tests ?? []);
  if (broken) {
    const [before, after] = [figure(broken.before.flow, 'flow'), figure(broken.after.flow, 'flow')];
    const sign = say`From ${before} to ${after}, the drawdown for each unit of flow more than doubles, as when a fracture drains.`;
    const isOverruled = exceeds(safeYield, broken.before.flow);
    return {
      code: 'step-test',
      severity: 'warn',
      message: isOverruled
        ? say`${sign} The safe yield that was given, ${figure(safeYield, 'flow')}, is past that break.`
        : say`${sign} The safe yield is therefore no more than ${before}.`,
      remedy: isOverruled
        ? say`Lower the safe yield to ${atMost(broken.before.flow, 'flow')}, unless a long test has shown that the borehole keeps up more.`
        : say`Confirm the yield with a test of 24 hours or more at ${before}.`,
      limit: before,
    };
  }
  if ('aquiferLoss' in drawdown) return undefined;
  return {
    code: 'step-test',
    severity: 'warn',
    message: say`The test's steps are more than ${figure(FIT_TOLERANCE, 'percent')} from the usual curve of drawdown, so they are joined by straight lines instead.`,
    remedy: say`Check each flow and drawdown against the test report, and that the steps were equally long.`,
  };
}

/** The steps of a step test are short by design, so only the longest test counts. */
function shortTestRule({ place }: AtPlace): Finding | undefined {
  const durations = (place.request.borehole.tests ?? []).flatMap(({ duration }) => duration ?? []);
  const longest = Math.max(...durations);
  if (durations.length === 0 || !exceeds(DAY, longest) || isSilenced('short-test', place)) return undefined;
  const [value, limit] = [figure(longest, 'hours'), figure(DAY, 'hours')];
  return {
    code: 'short-test',
    severity: 'warn',
    message: say`The longest test ran for ${value}. In under ${limit} the water may still be falling, so the yield may be less and the drawdown more.`,
    remedy: say`Test the borehole for ${limit} or more at the flow that it is to give.`,
    value,
    limit,
  };
}

/** What the tests leave in doubt, whatever is installed. */
export const PUMPING_TEST_RULES = [unknownYieldRule, unknownDrawdownRule, stepTestRule, shortTestRule];

export function beyondTestRule({ place, running }: Waterworks): Finding | undefined {
  const tested = place.borehole.highestTestedFlow ?? Infinity;
  if (!running || !exceeds(running.wet.flow, tested) || isSilenced('beyond-test', place)) return undefined;
  const [value, limit] = [figure(running.wet.flow, 'flow'), figure(tested, 'flow')];
  return {
    code: 'beyond-test',
    severity: 'warn',
    message: say`The pump draws up to ${value}; the borehole was tested only to ${limit}, so its drawdown there is a guess.`,
    remedy: say`Test the borehole at the pump's flow, or hold the pump to ${atMost(tested, 'flow')}.`,
    value,
    limit,
  };
}
