import {
  crossBody,
  drivenSpeed,
  type Engine,
  lowestDrivingSpeed,
  type PcCombination,
  ratedSpeeds,
  slowestSpeedFor,
} from '#equipment';
import { exceeds, last, memoizeWithin, unitsToCover, unitsWithin } from '#numerics';
import { type Metres, type RadiansPerSecond, type Ratio, RPM } from '#units';
import { beltDriveLine } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { deratingOf } from '../conditions.ts';
import { STOCK_PULLEYS } from '../defaults/parameters.ts';
import type { Riser } from '../downhole.ts';
import type { Main } from '../pipework.ts';
import type { Place } from '../place.ts';
import type { PcSet } from '../request.ts';
import { crossCombination } from '../solve-progressive-cavity.ts';
import { type System, systemCurve } from '../system-curve.ts';
import { type Brief, costOf, SLACK } from './brief.ts';
import { depthForFlow, settleDepth } from './pump-depth.ts';

export const ENGINE_SPEED_STEP: RadiansPerSecond = 10 * RPM;

/** A combination in the borehole at the least flow, and so at its shallowest. */
export interface HungPump {
  readonly combination: PcCombination;
  readonly column: Riser;
  readonly depth: Metres;
  /** What the pump must give to bring the least flow to the wellhead. */
  readonly headToWellhead: Metres;
}

/** An engine and a pump pulley. Engine speeds are counted in steps. */
export interface Drive {
  readonly engine: Engine;
  readonly pumpPulley: Metres;
  readonly pumpSpeedPerStep: RadiansPerSecond;
  readonly firstStep: number;
  readonly lastStep: number;
  readonly beltCost: number;
  readonly derating: Ratio;
}

export function hang(combination: PcCombination, column: Riser, brief: Brief): HungPump {
  const depth = depthForFlow(brief.leastFlow, combination.column.unitLength, brief);
  const headToWellhead =
    dynamicLevel(brief.place.borehole, brief.leastFlow) + column.gradient(brief.leastFlow) * depth;
  return { combination, column, depth, headToWellhead };
}

function driveOf(engine: Engine, pumpPulley: Metres, place: Place): Drive {
  return {
    engine,
    pumpPulley,
    pumpSpeedPerStep: drivenSpeed(engine, ENGINE_SPEED_STEP, pumpPulley),
    firstStep: unitsToCover(lowestDrivingSpeed(engine), ENGINE_SPEED_STEP),
    lastStep: unitsWithin(last(engine.rating.speed), ENGINE_SPEED_STEP),
    beltCost: costOf([beltDriveLine(pumpPulley, place)], place),
    derating: deratingOf(engine, place),
  };
}

/** For each engine, its drive on each pulley. */
export const drivesOf = memoizeWithin(({ place, candidates, request }: Brief): Drive[][] =>
  candidates.engines.map((engine) =>
    (request.parameters?.pulleys ?? STOCK_PULLEYS).map((pulley) => driveOf(engine, pulley, place)),
  ),
);

/** No slower pump speed gives the least flow against this head at the wellhead. */
export function slowestSpeed(pump: HungPump, wellheadHead: Metres, brief: Brief): RadiansPerSecond {
  return (
    slowestSpeedFor(pump.combination.body, brief.leastFlow, pump.headToWellhead + wellheadHead) ?? Infinity
  );
}

export function stepReaching(pumpSpeed: RadiansPerSecond, drive: Drive): number {
  return Math.max(drive.firstStep, unitsToCover(pumpSpeed, drive.pumpSpeedPerStep));
}

/** The set at one engine speed, with its pump at the depth that suits. */
export function setAtStep(pump: HungPump, drive: Drive, step: number, main: Main, brief: Brief): PcSet {
  const { combination } = pump;
  const speed = step * drive.pumpSpeedPerStep;
  const flowAt = (depth: Metres): number =>
    crossBody(combination.body, speed, systemCurve(systemOf(pump, depth, main, brief)))?.flow ?? 0;
  return {
    type: 'progressive-cavity',
    combination,
    main: main.pipe,
    pumpDepth: settleDepth(flowAt, combination.column.unitLength, brief),
    engine: drive.engine,
    engineSpeed: step * ENGINE_SPEED_STEP,
    pumpPulley: drive.pumpPulley,
  };
}

function systemOf({ column }: HungPump, pumpDepth: Metres, main: Main, { place }: Brief): System {
  return { borehole: place.borehole, riser: column, pumpDepth, main };
}

/** The set at the lowest engine speed, from a given step up, that meets the demand. */
export function slowestSet(
  pump: HungPump,
  drive: Drive,
  fromStep: number,
  main: Main,
  brief: Brief,
): PcSet | undefined {
  const { combination } = pump;
  for (let step = fromStep; step <= drive.lastStep;) {
    brief.count();
    const speed = step * drive.pumpSpeedPerStep;
    const set = setAtStep(pump, drive, step, main, brief);
    const outcome = crossCombination(combination, speed, systemOf(pump, set.pumpDepth, main, brief));
    if (!('reason' in outcome) && !exceeds(brief.leastFlow * SLACK, outcome.flow)) return set;
    if (
      !('reason' in outcome) ||
      (outcome.reason === 'curves' && outcome.nearest.outside === 'too-little-head')
    ) {
      step++;
      continue;
    }
    // More speed only takes it further out, until the next rated speed brings other heads.
    const nextRated = ratedSpeeds(combination.body).find((rated) => exceeds(rated, speed));
    if (nextRated === undefined) return undefined;
    step = Math.max(step + 1, stepReaching(nextRated, drive));
  }
  return undefined;
}
