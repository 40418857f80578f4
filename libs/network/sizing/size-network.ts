import { type Catalog, present, RESULT_DIGITS, type SizingResponse, sizingResponseSchema } from '#contracts';
import { amountOf } from '#economics';
import { sumOf } from '#numerics';
import { loadHighs } from '#lp-solver';
import { assumptionsIn, pipeLine, verdictOf } from '#station';
import { figure, type Metres, showFigure, type UnitSystem } from '#units';
import { exportInp } from '../inp/export-inp.ts';
import { withNetwork } from '../open-network.ts';
import { type Problem, withProblem } from '../read-network.ts';
import { type SizingContext, sizingContextOf, type Segment, withFixedDemand } from './sizing-context.ts';
import { type Design, sizeTree } from './exact.ts';
import { type Found, isBetter, search } from './search.ts';
import { type SizedNetwork, withSizes } from './sized-network.ts';
import type { Size } from './sizes.ts';
import { type Tree, treeOf } from './tree.ts';
import { type Verified, verify } from './verify.ts';

export type { Found };

export interface SizingPlan {
  readonly name?: string;
  readonly method: 'exact' | 'search';
  readonly seconds: number;
}

const USUAL_SECONDS = 25;
/** EPANET rounds its unit factors, so an exact design can miss by a millimetre. It is then solved again for that much more. */
const MOST_ATTEMPTS = 4;
const NEAR_MISS: Metres = 0.05;

function withSizingContext<Result>(
  problem: Problem,
  catalog: Catalog,
  work: (context: SizingContext) => Result,
): Promise<Result> {
  return withNetwork(withFixedDemand(problem.network), (open) =>
    work(sizingContextOf(problem, open, catalog)),
  );
}

const secondsOf = ({ request }: Problem): number => request.sizing?.seconds ?? USUAL_SECONDS;

/** Judges a request, and says how it would be sized. */
export function planSizing(body: unknown, catalog: Catalog): Promise<SizingPlan> {
  return withProblem(body, catalog, 'size', async (problem) => ({
    name: problem.request.name,
    method: (await withSizingContext(problem, catalog, treeOf)) ? 'exact' : 'search',
    seconds: secondsOf(problem),
  }));
}

/** One of several searches that can run side by side. Each `lane` has its own random numbers. */
export function searchSizes(body: unknown, catalog: Catalog, lane: number, seconds: number): Promise<Found> {
  return withProblem(body, catalog, 'size', (problem) => {
    const seed = 1 + (((problem.request.sizing?.seed ?? 1) * 7919 + lane * 104_729_003) % 2_147_483_646);
    return withSizingContext(problem, catalog, (context) => search(context, seed, seconds));
  });
}

type Line = Parameters<typeof present<typeof sizingResponseSchema>>[1]['billOfQuantities'][number];

function billOf(segments: readonly Segment[], { conditions }: Problem, units: UnitSystem): Line[] {
  const lengths = new Map<Size, Metres>();
  for (const { size, length } of segments) lengths.set(size, (lengths.get(size) ?? 0) + length);
  return [...lengths]
    .sort(([first], [second]) => first.diameter - second.diameter)
    .map(([{ name, pipe, diameter, pricePerMetre }, length]) => {
      const size = { name, key: pipe?.key, diameter, length };
      if (!pipe)
        return { ...size, quantity: length, unit: 'm', amount: length * pricePerMetre, priceBasis: 'user' };
      const line = pipeLine('main', pipe, length, conditions);
      return {
        ...size,
        quantity: line.quantity,
        unit: `${showFigure(figure(pipe.unitLength, 'length'), units)} ${line.unit}`,
        amount: amountOf(line),
        priceBasis: line.priceBasis,
      };
    });
}

interface Outcome extends Design, Verified {
  readonly sized: SizedNetwork;
}

async function verified(
  problem: Problem,
  context: SizingContext,
  design: Design,
  tree: Tree | undefined,
  units: UnitSystem,
): Promise<Outcome> {
  const sized = withSizes(
    context,
    design.segments,
    (link) => tree?.via[context.open.graph.links[link].from] === link,
  );
  return { ...design, sized, ...(await verify(problem, context, sized, units)) };
}

async function exactly(
  problem: Problem,
  context: SizingContext,
  tree: Tree,
  units: UnitSystem,
): Promise<Outcome> {
  const highs = await loadHighs();
  const deadline = performance.now() + 1000 * secondsOf(problem);
  for (let [attempt, margin] = [1, 0]; ; attempt++) {
    const seconds = Math.max(1, (deadline - performance.now()) / 1000);
    const outcome = await verified(
      problem,
      context,
      sizeTree(highs, context, tree, { split: problem.request.sizing?.split ?? false, seconds, margin }),
      tree,
      units,
    );
    const [worst] = outcome.unserved;
    const miss = worst ? worst.needed - (worst.pressure ?? -Infinity) : Infinity;
    if (miss > NEAR_MISS || attempt === MOST_ATTEMPTS) return outcome;
    margin += miss;
  }
}

function designOf({ slots }: SizingContext, found: readonly Found[]): Design {
  const { rungs: indices } = found.reduce((best, other) => (isBetter(other, best) ? other : best));
  return {
    segments: slots.map(({ diameters, length }, at) => [{ size: diameters[indices[at]], length }]),
    // Nothing can cost less than the cheapest size everywhere.
    provenOptimal: indices.every((diameterIndex) => diameterIndex === 0),
  };
}

/**
 * Least-cost pipe sizes, as EPANET verifies them. A branched network is solved exactly. Any other takes the best of
 * the searches in `found`, or with none, searches here.
 */
export function sizeNetwork(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
  found: readonly Found[] = [],
): Promise<SizingResponse> {
  return withProblem(body, catalog, 'size', async (problem) => {
    const { request, conditions, log } = problem;
    const { context, tree } = await withSizingContext(problem, catalog, (made) => ({
      context: made,
      tree: treeOf(made),
    }));
    const searches =
      tree || found.length > 0 ? found : [await searchSizes(body, catalog, 0, secondsOf(problem))];
    const outcome = await (tree
      ? exactly(problem, context, tree, units)
      : verified(problem, context, designOf(context, searches), undefined, units));
    const { segments, findings, unserved } = outcome;
    const isMet = outcome.misses.length === 0;
    const { graph, network } = context.open;
    const chosen = new Map(context.slots.map(({ link }, at) => [link, segments[at]]));
    const costOf = (some: readonly Segment[]): number =>
      sumOf(some, ({ size, length }) => size.pricePerMetre * length);
    const pipes = graph.links.flatMap(({ id, type, isHidden, diameter, length }, at) => {
      const own = chosen.get(at);
      const kept = network.pipes.get(id)?.pipe;
      const parts = own?.map(({ size, length: run }) => ({ ...size, key: size.pipe?.key, length: run })) ?? [
        { name: kept?.name ?? 'As it is', key: kept?.key, diameter, length },
      ];
      return type === 'pipe' && !isHidden
        ? { id: network.ids.forUser(id), isKept: !own, segments: parts, cost: costOf(own ?? []) }
        : [];
    });
    const notes = [...outcome.network.notes];
    if (request.sizing?.split && !tree)
      notes.push('Pipes are split only where a network is solved exactly, so each of these has one size.');
    if (request.sizing?.split && tree && segments.flat().some(({ size }) => size.headLimit < Infinity))
      notes.push(
        'All of a pipe takes the class that its lowest end needs. Nodes along a long slope let its upper part be thinner, and cheaper.',
      );
    const answer = {
      name: outcome.network.name,
      verdict: verdictOf(findings),
      cost: isMet ? costOf(segments.flat()) : null,
      currency: request.sizing?.sizes ? null : conditions.exchange.currency,
      method: tree ? ('exact' as const) : ('search' as const),
      provenOptimal: isMet && outcome.provenOptimal,
      evaluations: sumOf(searches, ({ evaluations }) => evaluations),
      findings,
      unserved,
      pipes: isMet ? pipes : [],
      billOfQuantities: isMet ? billOf(segments.flat(), problem, units) : [],
      inp: isMet ? exportInp(outcome.sized.network) : null,
      network: outcome.network,
      notes,
      assumptions: assumptionsIn(log),
    };
    return present(sizingResponseSchema, answer, { units, digits: RESULT_DIGITS }) as SizingResponse;
  });
}
