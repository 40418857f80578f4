import { seededRandom, sumOf } from '#numerics';
import type { Metres } from '#units';
import type { SizingContext } from './sizing-context.ts';
import { Trial } from './trial.ts';

/** The best that one search found. A job stores it, so it is plain data. */
export interface Found {
  /** For each slot, an index into its diameters. Stored jobs hold them under this name. */
  readonly rungs: readonly number[];
  readonly cost: number;
  /** Above zero where nothing met the requirements. */
  readonly shortfall: Metres;
  readonly evaluations: number;
}

/** The first round's moves for each pipe, and how much longer each round is than the last, up to a limit. */
const FIRST_SWEEPS = 30;
const GROWTH = 3;
const MOST_SWEEPS = 3000;
/** As multiples of the usual saving from one size down. It starts hot enough to change which source feeds where. */
const [HOT, COLD] = [15, 0.04];
/** The penalty is steered so that about this share of the walk falls short. */
const SHORT_SHARE = 0.9;
const STEERING_MOVES = 100;

export function isBetter(
  one: Pick<Found, 'cost' | 'shortfall'>,
  other: Pick<Found, 'cost' | 'shortfall'>,
): boolean {
  return (
    one.shortfall < other.shortfall ||
    (one.shortfall === other.shortfall && one.cost < other.cost - 1e-9 * other.cost)
  );
}

/** Simulated annealing, on cost plus a penalty for falling short. It knows nothing of a network but its requirements. */
class Annealer {
  readonly trial: Trial;
  best: { indices: Int32Array; cost: number; shortfall: Metres };
  private readonly costs: readonly (readonly number[])[];
  private readonly movable: readonly number[];
  private readonly neighbours: readonly (readonly number[])[];
  private penalty: number;

  constructor(
    context: SizingContext,
    private readonly random: () => number,
    private readonly deadline: number,
  ) {
    const { slots, open } = context;
    this.trial = new Trial(context);
    this.costs = slots.map(({ length, diameters }) =>
      diameters.map(({ pricePerMetre }) => length * pricePerMetre),
    );
    this.movable = [...slots.keys()].filter((at) => slots[at].diameters.length > 1);
    const slotOf = new Map(slots.map(({ link }, at) => [link, at]));
    this.neighbours = slots.map(({ link }, at) => {
      const { from, to } = open.graph.links[link];
      return [from, to]
        .flatMap((node) => open.graph.around[node].flatMap((other) => slotOf.get(other) ?? []))
        .filter((other) => other !== at);
    });
    const indices = this.trial.largest();
    this.best = { indices, cost: this.costOf(indices), shortfall: this.trial.shortfallOf(indices, true) };
    this.penalty = this.usualSaving(indices);
  }

  get pipes(): number {
    return this.movable.length;
  }

  /** Cools from the best design so far, and gives the cheapest sound cost that it met. */
  anneal(moves: number): number {
    const indices = this.best.indices.slice();
    let { cost, shortfall } = this.best;
    let [cheapest, shortMoves, scale] = [Infinity, 0, 0];
    for (let move = 0; move < moves; move++) {
      if (move % STEERING_MOVES === 0) {
        if (move > 0) this.penalty *= shortMoves > SHORT_SHARE * STEERING_MOVES ? 1.05 : 1 / 1.05;
        [shortMoves, scale] = [0, this.usualSaving(indices)];
        this.penalty = Math.min(Math.max(this.penalty, 1e-3 * scale), 1e4 * scale);
      }
      if (move % 8 === 0 && performance.now() > this.deadline) break;
      const temperature = scale * HOT * (COLD / HOT) ** (move / moves);
      const allowance = cost + this.penalty * shortfall - temperature * Math.log(this.random());
      const changes = this.propose(indices);
      const before = changes.map(([at]) => indices[at]);
      const tried =
        cost +
        sumOf(changes, ([at, diameterIndex]) => this.costs[at][diameterIndex] - this.costs[at][indices[at]]);
      if (shortfall > 0) shortMoves++;
      // Drawing the allowance first saves solving a design that its cost alone rules out.
      if (tried > allowance) continue;
      for (const [at, diameterIndex] of changes) indices[at] = diameterIndex;
      const short = this.trial.shortfallOf(indices);
      if (short === 0) cheapest = Math.min(cheapest, tried);
      if (isBetter({ cost: tried, shortfall: short }, this.best)) this.confirm(indices);
      if (tried + this.penalty * short <= allowance) [cost, shortfall] = [tried, short];
      else changes.forEach(([at], change) => (indices[at] = before[change]));
    }
    return cheapest;
  }

  /** A solve that starts from the last flows is a little off, so only a fresh one can make a design the best. */
  confirm(indices: Int32Array): void {
    const found = {
      indices: indices.slice(),
      cost: this.costOf(indices),
      shortfall: this.trial.shortfallOf(indices, true),
    };
    if (isBetter(found, this.best)) this.best = found;
  }

  private costOf(indices: Int32Array): number {
    return indices.reduce((sum, diameterIndex, at) => sum + this.costs[at][diameterIndex], 0);
  }

  private usualSaving(indices: Int32Array): number {
    return (
      sumOf(
        this.movable,
        (at) => this.costs[at][Math.max(1, indices[at])] - this.costs[at][Math.max(1, indices[at]) - 1],
      ) / this.movable.length
    );
  }

  private pick(items: readonly number[]): number {
    return items[Math.floor(this.random() * items.length)];
  }

  /** One pipe a size up or down, now and then to any size, or one up and another down. */
  private propose(indices: Int32Array): (readonly [slot: number, diameterIndex: number])[] {
    const first = this.pick(this.movable);
    const top = this.costs[first].length - 1;
    const kind = this.random();
    if (kind < 0.05) return [[first, (indices[first] + 1 + Math.floor(this.random() * top)) % (top + 1)]];
    const step = indices[first] === 0 ? 1 : indices[first] === top || this.random() < 0.5 ? -1 : 1;
    const change = [first, indices[first] + step] as const;
    if (kind < 0.5) return [change];
    const second = this.pick(
      kind < 0.75 && this.neighbours[first].length > 0 ? this.neighbours[first] : this.movable,
    );
    const diameterIndex = indices[second] - step;
    return second !== first && this.costs[second][diameterIndex] !== undefined
      ? [change, [second, diameterIndex]]
      : [change];
  }
}

/** Enough that a small network's best is all but sure. A large one never has the time. */
const enoughMoves = (pipes: number): number => 2000 * pipes ** 2;
const ENOUGH_REPEATS = 3;

/**
 * Anneals in ever longer rounds until the same best keeps coming back, or the time is up. The same seed walks the
 * same way, so only a search that the clock ends can differ between runs.
 */
export function search(context: SizingContext, seed: number, seconds: number): Found {
  const started = performance.now();
  const deadline = started + 1000 * seconds;
  const random = seededRandom(seed);
  for (let skipped = 0; skipped < 3; skipped++) random();
  const annealer = new Annealer(context, random, deadline);
  annealer.confirm(new Int32Array(context.slots.length));
  const isCheapestSound =
    annealer.best.shortfall === 0 && annealer.best.indices.every((diameterIndex) => diameterIndex === 0);
  let [moves, done, repeats] = [FIRST_SWEEPS * annealer.pipes, 0, 0];
  while (
    annealer.pipes > 0 &&
    !isCheapestSound &&
    performance.now() < deadline &&
    (done < enoughMoves(annealer.pipes) || repeats < ENOUGH_REPEATS)
  ) {
    const before = annealer.best;
    const cheapest = annealer.anneal(moves);
    const { best } = annealer;
    repeats =
      best !== before ? 0 : repeats + Number(best.shortfall > 0 || cheapest <= best.cost * (1 + 1e-9));
    done += moves;
    // A round that would leave too little for a longer one takes all that is left.
    const left = (0.95 * done * (deadline - performance.now())) / (performance.now() - started);
    const next = Math.min(GROWTH * moves, MOST_SWEEPS * annealer.pipes);
    if (left < moves / 2) break;
    moves = Math.floor(left < 2 * next ? left : next);
  }
  const { indices, cost, shortfall } = annealer.best;
  return { rungs: [...indices], cost, shortfall, evaluations: annealer.trial.evaluations };
}
