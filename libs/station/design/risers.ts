import { isCoiled } from '#equipment';
import { memoizeBriefly, memoizeWithin, sumOf } from '#numerics';
import type { CubicMetresPerSecond, Metres, Watts } from '#units';
import { riserLines } from '../bill-lines.ts';
import type { Riser } from '../downhole.ts';
import { pipesByUse } from '../pipes-by-use.ts';
import { canInstall } from '../rules/borehole-rules.ts';
import { type CoveredFlows, coveredFlowsOf } from './covered-flows.ts';
import { depthForFlow } from './pump-depth.ts';
import type { SearchContext } from './search-context.ts';
import { sensibleAmong } from './sensible-pipes.ts';
import { costOf, SLACK } from './site.ts';

/** A riser at the least flow, and so at its shallowest. */
export interface RiserChoice {
  readonly riser: Riser;
  /** Its place among all the risers, cheapest first. */
  readonly position: number;
  readonly step: Metres;
  readonly depth: Metres;
  readonly cost: number;
  readonly costAt: (depth: Metres) => number;
  readonly friction: Metres;
  readonly covered: CoveredFlows;
}

const risersOf = memoizeWithin((context: SearchContext): RiserChoice[] =>
  pipesByUse(context.onOffer.pipes)
    .riser.filter(({ material }) => context.terms.allowsSteelRiser || material !== 'steel')
    .map((pipe) => {
      const riser = context.place.riserOf(pipe);
      const step = isCoiled(pipe) ? 1 : pipe.unitLength;
      const depth = depthForFlow(context.leastFlow, step, context);
      const costAt = memoizeBriefly((length: Metres) =>
        costOf(riserLines(pipe, length, context.place), context.place),
      );
      return {
        riser,
        step,
        depth,
        cost: costAt(depth),
        costAt,
        friction: riser.gradient(context.leastFlow) * depth,
        covered: coveredFlowsOf(context.site, context.terms.waterFall, step),
      };
    })
    .sort((first, second) => first.cost - second.cost)
    .map((choice, position) => Object.assign(choice, { position })),
);

/** Pumps of one width and motor share their risers. */
export const fittingRisersOf = memoizeWithin((context: SearchContext) =>
  memoizeBriefly((diameter: Metres) =>
    memoizeBriefly((motorPower: Watts): RiserChoice[] =>
      risersOf(context).filter(({ riser, depth }) =>
        canInstall({ pump: { diameter, motorPower }, riser, depth, cableThickness: 0 }, context.place),
      ),
    ),
  ),
);

const strongestOf = memoizeWithin<
  SearchContext,
  (risers: readonly RiserChoice[]) => (count: number) => RiserChoice[]
>(() =>
  memoizeBriefly((risers) =>
    memoizeBriefly((count) => {
      const limits = risers.map(({ riser }) => riser.headLimit).sort((first, second) => second - first);
      return risers.filter(({ riser }) => riser.headLimit >= limits[count - 1]);
    }),
  ),
);

/** Those of the risers that a pump with this shut-off head may have. Pumps that may have the same share one list. */
export function risersFor(
  shutoffHead: Metres,
  risers: readonly RiserChoice[],
  context: SearchContext,
): readonly RiserChoice[] {
  if (!context.terms.holdsShutoff) return risers;
  const least = shutoffHead / context.place.limits['pipe-pressure'].warn.max / SLACK;
  return strongestOf(context)(risers)(sumOf(risers, ({ riser }) => Number(riser.headLimit >= least)));
}

const sensibleOf = memoizeWithin((context: SearchContext) =>
  memoizeBriefly((risers: readonly RiserChoice[]) =>
    sensibleAmong(
      risers.map(({ riser }) => riser.pipe),
      context,
    ),
  ),
);

/** The sensible one of those that fit, or of all where none does. */
export function sensibleRiser(
  fitting: readonly RiserChoice[],
  flow: CubicMetresPerSecond,
  context: SearchContext,
): RiserChoice | undefined {
  const risers = fitting.length > 0 ? fitting : risersOf(context);
  const pipe = sensibleOf(context)(risers)(flow);
  return risers.find(({ riser }) => riser.pipe === pipe);
}

interface Reach {
  readonly shallowest: Metres;
  readonly deepest: Metres;
  readonly steps: readonly Metres[];
}

/** Risers come in different lengths, so they hang a pump at different depths. */
export const reachOf = memoizeWithin<SearchContext, (risers: readonly RiserChoice[]) => Reach>(() =>
  memoizeBriefly((risers) => ({
    shallowest: Math.min(...risers.map(({ depth }) => depth)),
    deepest: Math.max(...risers.map(({ depth }) => depth)),
    steps: [...new Set(risers.map(({ step }) => step))],
  })),
);
