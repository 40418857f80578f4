import type { SystemCurve } from '#equipment';
import { circleArea, flowThrough, inletHeadFor, type PipelineFlow, velocityHead } from '#hydraulics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { type Borehole, drawdownAt, dynamicLevel, type Season } from './borehole.ts';
import type { Riser } from './downhole.ts';
import type { Main } from './main.ts';

/** The water's way from the aquifer to the tank. */
export interface System {
  readonly borehole: Borehole;
  readonly riser: Riser;
  readonly pumpDepth: Metres;
  readonly main: Main;
  /** The K of a throttle valve at the wellhead, on the riser's velocity. The main does not bear what it takes. */
  readonly throttle?: number;
  /** How many boreholes like this one share the main. Every flow here is that of one. */
  readonly pumps?: number;
}

export function throttleLoss({ riser, throttle }: System, flow: CubicMetresPerSecond): Metres {
  return throttle ? throttle * velocityHead(flow / circleArea(riser.pipe.internalDiameter)) : 0;
}

export function flowInMain({ pumps = 1 }: System, flow: CubicMetresPerSecond): CubicMetresPerSecond {
  return pumps * flow;
}

/** The state of a system at one flow. */
export interface Duty {
  readonly flow: CubicMetresPerSecond;
  readonly head: Metres;
  readonly dynamicLevel: Metres;
  readonly inMain: PipelineFlow;
}

/** These add up to the head. */
export interface HeadParts {
  readonly staticLevel: Metres;
  readonly seasonalDrop: Metres;
  readonly drawdown: Metres;
  readonly riserFriction: Metres;
  readonly rise: Metres;
  readonly residualHead: Metres;
  readonly mainFriction: Metres;
  readonly fittings: Metres;
  /** What a crest, or a wellhead above the grade line, asks beyond the outlet's need. */
  readonly crest: Metres;
}

export function systemCurve(system: System, season: Season = 'dry'): SystemCurve {
  const { borehole, riser, pumpDepth, main, pumps = 1 } = system;
  return (flow) =>
    dynamicLevel(borehole, flow, season) +
    riser.gradient(flow) * pumpDepth +
    throttleLoss(system, flow) +
    inletHeadFor(main, pumps * flow);
}

export function dutyAt(system: System, flow: CubicMetresPerSecond, season: Season = 'dry'): Duty {
  return {
    flow,
    head: systemCurve(system, season)(flow),
    dynamicLevel: dynamicLevel(system.borehole, flow, season),
    inMain: flowThrough(system.main, flowInMain(system, flow)),
  };
}

export function headPartsOf(system: System, { flow, inMain }: Duty): HeadParts {
  const { borehole, riser, pumpDepth, main } = system;
  return {
    staticLevel: borehole.staticLevel,
    seasonalDrop: borehole.seasonalDrop,
    drawdown: drawdownAt(borehole, flow),
    riserFriction: riser.gradient(flow) * pumpDepth,
    rise: main.rise,
    residualHead: main.residualHead,
    mainFriction: inMain.friction,
    fittings: inMain.fittingLoss + throttleLoss(system, flow),
    crest: inMain.inletHead - inMain.headForOutlet,
  };
}
