import { type CubicMetres, DAY } from '#units';
import type { Scenario } from './scenario.ts';
import { type Observer, simulate } from './simulate.ts';
import { capacityOf, resized } from './tank.ts';
import { isShort, type Totals } from './totals.ts';

/** As a share of the answer. */
const PRECISION = 0.02;
/** The steps that may be spent on trying larger tanks. A fault's timing matters most. */
const EFFORT = { withFaults: 300_000, without: 15_000 };

/**
 * On switches a tank can be lucky, by being full as a fault or a peak begins, where a larger one is at its low switch.
 * These are the larger ones to try, largest first, up to one that holds as much at that switch.
 */
function largerThan(
  capacity: CubicMetres,
  { control, faults, tank }: Scenario,
  steps: number,
): CubicMetres[] {
  if (control.type !== 'float') return [];
  const reach = 1.2 * Math.min(10, control.high / control.low);
  const afforded = Math.floor(EFFORT[faults.length > 0 ? 'withFaults' : 'without'] / steps);
  const count = Math.min(afforded, Math.ceil(Math.log(reach) / PRECISION));
  return [
    capacityOf(tank),
    ...Array.from({ length: count }, (_, at) => capacity * reach ** ((at + 1) / count)),
  ]
    .filter((one) => one > capacity)
    .sort((first, second) => second - first);
}

/** The size from which every tank that was tried serves everyone. One 2% smaller does not. */
export function smallestTankOf(scenario: Scenario, mostStartsADay: number, run: Totals): CubicMetres | null {
  const serves = (capacity: CubicMetres): boolean => {
    let hasFailed = false;
    const hasSeenEnough: Observer['hasSeenEnough'] = (step, totals) =>
      (hasFailed = isShort(step) || totals.mostStartsADay > Math.max(mostStartsADay, run.mostStartsADay));
    simulate({ ...scenario, tank: resized(scenario.tank, capacity) }, [{ hasSeenEnough }]);
    return !hasFailed;
  };
  const taken = run.demand + run.leaked + run.drawnOff;
  const edgeAbove = (failing: CubicMetres, guess: CubicMetres): CubicMetres | null => {
    let [low, high] = [failing, guess];
    for (; !serves(high); [low, high] = [high, 2 * high]) if (high > 4 * taken) return null;
    while (high > low * (1 + PRECISION)) {
      const middle = Math.sqrt(low * high);
      if (serves(middle)) high = middle;
      else low = middle;
    }
    return high;
  };
  const lucky = edgeAbove((0.01 * taken * DAY) / Math.max(DAY, scenario.duration), capacityOf(scenario.tank));
  if (lucky === null) return null;
  const larger = largerThan(lucky, scenario, run.steps);
  const failing = larger.findIndex((capacity) => !serves(capacity));
  return failing < 0 ? lucky : edgeAbove(larger[failing], larger[failing - 1] ?? 2 * larger[failing]);
}
