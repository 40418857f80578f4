import { highestColumnFlow, shapeOf } from '#equipment';
import { memoizeBriefly } from '#numerics';
import type { CubicMetresPerSecond, Metres, RadiansPerSecond } from '#units';
import { columnLine, combinationLines, supplyWorksLine } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { canInstall } from '../rules/borehole-rules.ts';
import { type Brief, costOf, mostFlowThrough, type MainChoice, SLACK } from './brief.ts';
import { type HungPump, slowestSpeed } from './engine-speed.ts';
import type { FittingPump } from './engine-floor.ts';
import { depthForFlow } from './pump-depth.ts';

/** Covers the slack in the least flow many times over. */
const SPEED_MARGIN = 1.001;

/** What one main asks of a pump. */
interface Asked {
  /** No slower pump speed meets the demand. */
  readonly slowest: RadiansPerSecond;
  /** A regular pump meets it at this speed, however deep it has to hang. */
  readonly surelyEnough: RadiansPerSecond;
  /** The most head that there is at each cap on the flow. */
  readonly caps: readonly { flow: CubicMetresPerSecond; head: Metres }[];
}

export interface Prospect extends FittingPump {
  /** On the easiest main. */
  readonly slowest: RadiansPerSecond;
  readonly slowestAgainst: (wellheadHead: Metres) => RadiansPerSecond;
  readonly onMain: (main: MainChoice) => Asked;
}

export function prospectOf(pump: HungPump, brief: Brief): Prospect | undefined {
  const { combination, column, depth } = pump;
  const { place } = brief;
  const downhole = { pump: combination.body, riser: column, depth, cableThickness: 0 };
  if (brief.mains.length === 0 || !canInstall(downhole, place)) return undefined;
  const { commonHeads } = shapeOf(combination.body);
  const headLimit = Math.min(
    commonHeads?.highest ?? Infinity,
    column.headLimit * place.limits['pipe-pressure'].fail.max,
  );
  const slowestAgainst = memoizeBriefly((wellheadHead: Metres): RadiansPerSecond =>
    pump.headToWellhead + wellheadHead > headLimit * SLACK
      ? Infinity
      : slowestSpeed(pump, wellheadHead, brief),
  );
  const mostFlow = Math.min(
    brief.mostFlow,
    highestColumnFlow(combination.column) * SLACK,
    mostFlowThrough(column.pipe, place),
  );
  const lines = [
    ...combinationLines(combination, place),
    columnLine(combination.column, depth, place),

    supplyWorksLine(true, place),
  ];
  const mostExtraFriction =
    column.gradient(brief.leastFlow) * (depthForFlow(mostFlow, combination.column.unitLength, brief) - depth);
  return {
    combination,
    column,
    depth,
    headToWellhead: pump.headToWellhead,
    fixedCost: costOf(lines, place) + brief.reliefValveCost,
    mostFlow,
    isRegular:
      commonHeads !== undefined && commonHeads.lowest <= pump.headToWellhead + brief.leastWellheadHead,
    slowest: mostFlow < brief.leastFlow ? Infinity : slowestAgainst(brief.leastWellheadHead),
    slowestAgainst,
    onMain: memoizeBriefly((main: MainChoice) => ({
      slowest: slowestAgainst(main.headAtLeastFlow),
      surelyEnough: slowestSpeed(pump, main.headAtLeastFlow + mostExtraFriction, brief) * SPEED_MARGIN,
      caps: main.caps().map(({ flow, season, wellheadHead }) => {
        const columnFriction =
          column.gradient(flow) * depthForFlow(flow, combination.column.unitLength, brief);
        return { flow, head: dynamicLevel(place.borehole, flow, season) + columnFriction + wellheadHead };
      }),
    })),
  };
}
