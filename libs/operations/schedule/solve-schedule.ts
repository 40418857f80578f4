import { leastBy, sumOf } from '#numerics';
import type { Highs, Term } from '#lp-solver';
import type { CubicMetres } from '#units';
import { ScheduleModel, type Standing, standingAtStart } from './model.ts';
import type { Plan, Problem } from './problem.ts';

export interface Solver {
  readonly highs: Highs;
  readonly seconds: number;
}

export interface Solved {
  readonly plan: Plan;
  readonly provenOptimal: boolean;
  /** The most that another could save, as a share. */
  readonly gap: number;
}

/** The share of its cost within which a schedule counts as the cheapest. */
const GAP = 1e-6;

/** Scaled to about one a step, so that the solver's tolerances mean the same in any currency. */
export function scaled(cost: readonly Term[]): Term[] {
  const dearest = cost.reduce((most, [, factor]) => Math.max(most, factor), 0) || 1;
  return cost.map(([column, factor]) => [column, factor / dearest]);
}

/** There is none where HiGHS finds none. `isImpossible` says that it proved as much. */
export function cheapestPlan(
  problem: Problem,
  { highs, seconds }: Solver,
): Solved | { isImpossible: boolean } {
  const model = new ScheduleModel(problem, {
    standing: standingAtStart(problem),
    until: problem.steps,
    reserveAt: () => 'kept',
  });
  const { values, isProven, gap } = model.programme
    .minimise(scaled(model.cost))
    .solve(highs, { seconds, gap: GAP });
  return values ? { plan: model.planOf(values), provenOptimal: isProven, gap } : { isImpossible: isProven };
}

/** Water that a tank lacks is worth this many of the dearest steps, so that it comes before any cost. */
const THIRST = 1000;
/** And a full tank this little, so that of two plans at one cost the safer is taken. */
const FULLNESS = 1e-4;

/** The best that can be done from here, even where that does not keep every reserve. */
export function bestEffort(
  problem: Problem,
  standing: Standing,
  until: number,
  { highs, seconds }: Solver,
): Plan | undefined {
  // Keeping them is far quicker to prove, so it is tried first.
  for (const reserve of ['kept', 'soft'] as const) {
    const model = new ScheduleModel(problem, { standing, until, reserveAt: () => reserve });
    const { values } = model.programme
      .minimise([
        ...scaled(model.cost),
        ...lacking(problem, model, THIRST),
        ...model.fills.map(([column, share]): Term => [column, -FULLNESS * share]),
      ])
      .solve(highs, { seconds, gap: GAP });
    if (values) return model.planOf(values);
  }
  return undefined;
}

/** A tank that feeds another must not lack water only to hide that the other does. */
function lacking({ pumps }: Problem, { lacks }: ScheduleModel, weight: number): Term[] {
  return lacks.map(({ column, tank }) => [
    column,
    weight * (pumps.some(({ from }) => from === tank) ? 1.01 : 1),
  ]);
}

export interface Shortage {
  readonly tank: number;
  /** The first step that no schedule gets through. */
  readonly at: number;
  readonly volume: CubicMetres;
}

/** Found by halving: the reserves are asked for only up to some step. */
export function firstShortage(problem: Problem, { highs, seconds }: Solver): Shortage | undefined {
  const modelTo = (last: number, reserve: 'kept' | 'soft'): ScheduleModel =>
    new ScheduleModel(problem, {
      standing: standingAtStart(problem),
      until: problem.steps,
      reserveAt: (at) => (at < last ? 'kept' : at === last ? reserve : 'free'),
    });
  const each = { seconds: seconds / (Math.log2(problem.steps) + 2) };
  let [served, failed] = [-1, problem.steps - 1];
  while (failed - served > 1) {
    const middle = (served + failed) >> 1;
    const { values, isProven } = modelTo(middle, 'kept').programme.solve(highs, each);
    if (!values && !isProven) return undefined;
    if (values) served = middle;
    else failed = middle;
  }
  const model = modelTo(failed, 'soft');
  const { values } = model.programme.minimise(lacking(problem, model, 1)).solve(highs, each);
  const worst = values && leastBy(model.lacks, ({ column }) => -values[column]);
  return (
    worst && {
      tank: worst.tank,
      at: failed,
      volume: sumOf(model.lacks, ({ column }) => values[column]) * model.unit,
    }
  );
}
