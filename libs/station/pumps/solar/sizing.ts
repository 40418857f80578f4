import { exceeds } from '#numerics';
import type { CubicMetres } from '#units';
import type { Storage } from '../../storage/tanks.ts';
import type { Need } from './need.ts';
import type { Plant } from './plant.ts';
import type { Response } from './response.ts';

/** What becomes of the water that the sun does not lift. */
export interface Cover {
  /** The mean of a day, in the worst month. */
  readonly allowedShortfall: CubicMetres;
  /** The life-cycle cost of making up a year's shortfall, which never falls as that grows. Absent where nothing does. */
  readonly costOf?: (shortfall: CubicMetres) => number;
}

export type RestBounds = readonly number[][];

export function copyOfBounds(known: RestBounds): RestBounds {
  return known.map((lowerBounds) => [...lowerBounds]);
}

export interface SizingTask {
  readonly need: Need;
  readonly response: Response;
  readonly plants: readonly (readonly Plant[])[];
  /** For each plane, an array's output in every hour. */
  readonly outputsFor: (powerCoefficient: number) => readonly Float64Array[];
  /** In each hour, the most of those. Where it fails, no plane is tried. */
  readonly brightestFor?: (powerCoefficient: number) => Float64Array;
  readonly cover: Cover;
  /** For each plant, the least that its tank and cover are known to cost. What is learnt is added. */
  readonly restBounds?: RestBounds;
  /** Whether a plant may have this output. Where absent, any may. */
  readonly allows?: (plant: Plant, output: Float64Array) => boolean;
  /** Only this many of the hardest months are simulated, so that the cost is only a lower bound. */
  readonly months?: number;
  /** Told of each year that is tried. */
  readonly count?: () => void;
}

/** `cost` is of the tank and the cover. */
interface Rest {
  readonly plane: number;
  readonly storage: Storage;
  readonly cost: number;
}

/** `cost` includes the plant's. */
export interface Sizing extends Rest {
  readonly plant: Plant;
}

/** A plant that gets through this many of the months that failed others is worth trying in full. */
const HARDEST_MONTHS = 2;

/** The plane and tank that cost least with this plant, if that is under the budget. */
function cheapestRest(plant: Plant, budget: number, task: SizingTask): Rest | undefined {
  const { storages } = task.need;
  const balance = task.need.balance();
  const { allowedShortfall, costOf } = task.cover;
  const leastCover = costOf?.(0) ?? 0;
  let best: Rest | undefined;
  let upperBound = budget;
  const isHopeless = (daily: CubicMetres, total: CubicMetres): boolean =>
    exceeds(daily, allowedShortfall) || (!!costOf && storages[0].cost + costOf(total) >= upperBound);
  const lastAffordable = (): number => storages.findLastIndex(({ cost }) => cost + leastCover < upperBound);
  const mayServe = (output: Float64Array, months = task.months): boolean => {
    const largest = storages[lastAffordable()];
    task.count?.();
    return (
      !!largest &&
      balance.fill(
        { response: task.response, output, usefulPower: plant.usefulPower },
        largest.volume,
        isHopeless,
        months,
      )
    );
  };
  if (task.brightestFor && !mayServe(task.brightestFor(plant.powerCoefficient), HARDEST_MONTHS))
    return undefined;
  task.outputsFor(plant.powerCoefficient).forEach((output, plane) => {
    if (task.allows?.(plant, output) === false || !mayServe(output)) return;
    const coverWith = (index: number): number => {
      const { worstDaily, total } = balance.shortfallWith(storages[index].volume);
      return exceeds(worstDaily, allowedShortfall) ? Infinity : (costOf?.(total) ?? 0);
    };
    const found = cheapestStep(
      storages,
      storages.map(() => leastCover),
      upperBound,
      coverWith,
    );
    if (!found) return;
    best = { plane, storage: storages[found.index], cost: found.cost };
    upperBound = found.cost;
  });
  return best;
}

/**
 * The least of a step's own cost and the rest, where the first rises along the list and the second never does. So the
 * rest at one step is a lower bound for every step before it, and most steps are never tried. `lowerBounds` holds what is known
 * of each step's rest, and gains what is learnt. `restAt` may give Infinity for a rest that is not under its budget.
 */
function cheapestStep(
  steps: readonly { readonly cost: number }[],
  lowerBounds: number[],
  budget: number,
  restAt: (index: number, budget: number) => number,
): { index: number; cost: number } | undefined {
  let best: { index: number; cost: number } | undefined;
  let upperBound = budget;
  const search = (first: number, last: number): void => {
    let [from, to] = [first, last];
    while (to >= from && steps[to].cost + lowerBounds[to] >= upperBound) to--;
    while (from < to && steps[from].cost + lowerBounds[from] >= upperBound) from++;
    if (to < from) return;
    const left = upperBound - steps[from].cost;
    const rest = restAt(to, left);
    for (let index = 0; index <= to; index++)
      lowerBounds[index] = Math.max(lowerBounds[index], rest === Infinity ? left : rest);
    if (steps[to].cost + rest < upperBound) {
      upperBound = steps[to].cost + rest;
      best = { index: to, cost: upperBound };
    }
    if (rest === Infinity) return;
    const middle = (from + to - 1) >> 1;
    search(from, middle);
    search(middle + 1, to - 1);
  };
  search(0, steps.length - 1);
  return best;
}

/**
 * The places in a list of the plants that may be tried, in runs along which the rest never rises. That holds among
 * those that may have every plane, so each of the others is a run by itself.
 */
function runsOf(
  plants: readonly Plant[],
  isAffordable: (index: number) => boolean,
  { allows, outputsFor }: SizingTask,
): number[][] {
  if (!allows) return [[...plants.keys()]];
  const outputs = outputsFor(plants[0].powerCoefficient);
  const [free, others]: [number[], number[][]] = [[], []];
  plants.forEach((plant, index) => {
    if (!isAffordable(index)) return;
    const planes = outputs.filter((output) => allows(plant, output)).length;
    if (planes === outputs.length) free.push(index);
    else if (planes > 0) others.push([index]);
  });
  return [free, ...others];
}

/** The array, plane and tank of least life-cycle cost that keep the shortfall within bounds, if under the budget. */
export function cheapestSizing(task: SizingTask, budget = Infinity): Sizing | undefined {
  const leastRest = task.need.storages[0].cost + (task.cover.costOf?.(0) ?? 0);
  let best: Sizing | undefined;
  for (const [list, all] of task.plants.entries()) {
    const known = task.restBounds?.[list] ?? all.map(() => 0);
    const isAffordable = (index: number): boolean =>
      all[index].cost + Math.max(known[index], leastRest) < (best?.cost ?? budget);
    for (const run of runsOf(all, isAffordable, task)) {
      const plants = run.map((index) => all[index]);
      const lowerBounds = run.map((index) => Math.max(known[index], leastRest));
      const rests = new Map<number, Rest | undefined>();
      const found = cheapestStep(plants, lowerBounds, best?.cost ?? budget, (index, left) => {
        rests.set(index, cheapestRest(plants[index], left, task));
        return rests.get(index)?.cost ?? Infinity;
      });
      run.forEach((index, at) => (known[index] = lowerBounds[at]));
      const rest = found && rests.get(found.index);
      if (rest) best = { ...rest, plant: plants[found.index], cost: found.cost };
    }
  }
  return best;
}
