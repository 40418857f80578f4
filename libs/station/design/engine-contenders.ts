import {
  beltRatio,
  bodyFlow,
  crossBody,
  type Crossing,
  highestColumnFlow,
  type PcCombination,
  ratedSpeeds,
  shapeOf,
  type SystemCurve,
} from '#equipment';
import { clamp, last, leastBy, memoizeBriefly, unitsWithin } from '#numerics';
import type { CubicMetresPerSecond, Metres, RadiansPerSecond } from '#units';
import { columnLine, combinationLines, supplyWorksLine } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { hangColumn } from '../downhole.ts';
import type { PcSet } from '../request.ts';
import { canInstall } from '../rules/borehole-rules.ts';
import { type Finding, isOutside } from '../rules/finding.ts';

import { systemCurve } from '../system-curve.ts';
import { bestOfBranches, bestUnderRisingCeilings, type Branch, failuresOf } from './branches.ts';
import { type Brief, costOf, mostFlowThrough, type MainChoice, SLACK } from './brief.ts';
import {
  type Drive,
  drivesOf,
  hang,
  type HungPump,
  setAtStep,
  slowestSet,
  slowestSpeed,
  stepReaching,
} from './engine-speed.ts';
import { type FittingPump, floorAboveStep, floorOf, lightestDuty } from './engine-floor.ts';
import { engineFloors } from './engine-screen.ts';
import { depthForFlow } from './pump-depth.ts';
import type { Best, Contender } from './search.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';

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

interface Prospect extends FittingPump {
  /** On the easiest main. */
  readonly slowest: RadiansPerSecond;
  readonly onMain: (main: MainChoice) => Asked;
}

/** For a regular pump, on this main alone. It is infinite where the flow is past a cap, or the engine overloaded. */
function ownFloor(prospect: Prospect, drive: Drive, main: MainChoice, brief: Brief): number {
  const { body } = prospect.combination;
  const { slowest, surelyEnough, caps } = prospect.onMain(main);
  const from = stepReaching(slowest, drive);
  const to = Math.min(drive.lastStep, stepReaching(surelyEnough, drive));
  if (caps.some(({ flow, head }) => bodyFlow(body, from * drive.pumpSpeedPerStep, head) > flow))
    return Infinity;
  const head = prospect.headToWellhead + main.headAtLeastFlow;
  let floor = Infinity;
  for (let step = from; step <= to; step++) {
    const duty = lightestDuty(prospect, drive, step, head, brief);
    const flow = bodyFlow(body, step * drive.pumpSpeedPerStep, head);
    if (duty) floor = Math.min(floor, floorOf(prospect, drive, flow, duty.fuelRate, brief));
  }
  return floor;
}

/** The floor from this step up, for a pump that gives at most the flow of `best`, against at least its head. */
function floorFrom(
  prospect: Prospect,
  drive: Drive,
  step: number,
  best: Crossing | undefined,
  wellheadHead: Metres,
  brief: Brief,
): number {
  const duty = best && lightestDuty(prospect, drive, step, best.head, brief);
  return Math.min(
    best && duty ? floorOf(prospect, drive, best.flow, duty.fuelRate, brief) : Infinity,
    floorAboveStep(prospect, drive, step, prospect.headToWellhead + wellheadHead, brief),
  );
}

function lastStepOf({ combination }: Prospect, drive: Drive): number {
  return Math.min(drive.lastStep, unitsWithin(last(ratedSpeeds(combination.body)), drive.pumpSpeedPerStep));
}

/** A floor that solves nothing, by taking the head at the least flow. */
function roughFloor(prospect: Prospect, drive: Drive, brief: Brief): number {
  const { body } = prospect.combination;
  const step = stepReaching(prospect.slowest, drive);
  if (step > lastStepOf(prospect, drive)) return Infinity;
  if (isOutside(beltRatio(drive.engine, drive.pumpPulley), brief.place.limits['belt-ratio'].fail))
    return Infinity;
  const speed = step * drive.pumpSpeedPerStep;
  if (prospect.isRegular && bodyFlow(body, speed, Infinity) > prospect.mostFlow) return Infinity;
  const head = prospect.headToWellhead + brief.leastWellheadHead;
  return floorFrom(
    prospect,
    drive,
    step,
    { flow: bodyFlow(body, speed, head), head },
    brief.leastWellheadHead,
    brief,
  );
}

function branchOf(prospect: Prospect, drive: Drive, brief: Brief): Branch {
  const { combination, column, depth } = prospect;
  const { borehole } = brief.place;
  const floorAgainst = (step: number, system: SystemCurve, wellheadHead: Metres): number =>
    floorFrom(
      prospect,
      drive,
      step,
      crossBody(combination.body, step * drive.pumpSpeedPerStep, system),
      wellheadHead,
      brief,
    );
  const stepOn = (main: MainChoice): number => stepReaching(prospect.onMain(main).slowest, drive);
  const idealSystem: SystemCurve = (flow) =>
    dynamicLevel(borehole, flow) + column.gradient(flow) * depth + brief.leastWellheadHead;
  const lastStep = lastStepOf(prospect, drive);
  brief.count();
  return {
    floor: floorAgainst(stepReaching(prospect.slowest, drive), idealSystem, brief.leastWellheadHead),
    surchargeOn: () => 0,
    floorOn: (main) =>
      stepOn(main) > lastStep
        ? Infinity
        : floorAgainst(
            stepOn(main),
            systemCurve({ borehole, riser: column, pumpDepth: depth, main: main.main }),
            main.headAtLeastFlow,
          ),
    arrange(main, budget) {
      const floor = prospect.isRegular ? ownFloor(prospect, drive, main, brief) : 0;
      if (floor === Infinity) return 'fails';
      return floor > budget
        ? 'too-dear'
        : (slowestSet(prospect, drive, stepOn(main), main.main, brief) ?? 'fails');
    },
  };
}

function prospectOf(pump: HungPump, brief: Brief): Prospect | undefined {
  const { combination, column, depth } = pump;
  const { place } = brief;
  const downhole = { pump: combination.body, riser: column, depth, cableThickness: 0 };
  if (brief.mains.length === 0 || !canInstall(downhole, place)) return undefined;
  const { commonHeads } = shapeOf(combination.body);
  const headLimit = Math.min(
    commonHeads?.highest ?? Infinity,
    column.headLimit * place.limits['pipe-pressure'].fail.max,
  );
  const slowestAgainst = (wellheadHead: Metres): RadiansPerSecond =>
    pump.headToWellhead + wellheadHead > headLimit * SLACK
      ? Infinity
      : slowestSpeed(pump, wellheadHead, brief);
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

/** The drive that comes nearest to the speed that the demand asks for. */
function hopefulsOf(pump: HungPump, brief: Brief): PcSet[] {
  const fastest = last(ratedSpeeds(pump.combination.body));
  const { body } = pump.combination;
  const flow = Math.max(brief.leastFlow, bodyFlow(body, ratedSpeeds(body)[0], Infinity));
  return sensibleMainsOf(brief)(flow).flatMap((pipe) => {
    const main = brief.place.mainOf(pipe);
    const system = systemCurve({
      borehole: brief.place.borehole,
      riser: pump.column,
      pumpDepth: pump.depth,
      main,
    });
    const wanted = Math.min(
      fastest,
      slowestSpeed(pump, system(brief.leastFlow) - pump.headToWellhead, brief),
    );
    const stepOf = (drive: Drive): number =>
      clamp(
        Math.min(stepReaching(wanted, drive), unitsWithin(fastest, drive.pumpSpeedPerStep)),
        drive.firstStep,
        drive.lastStep,
      );
    const missOf = (drive: Drive): number =>
      Math.max(0.01, Math.abs((stepOf(drive) * drive.pumpSpeedPerStep) / wanted - 1));
    // Of equally near pulleys, the largest lets the engine run fastest and give most.
    const nearest = drivesOf(brief).flatMap(
      (drives) => leastBy(drives, (drive) => missOf(drive) - drive.pumpPulley * 1e-6) ?? [],
    );
    // Among the engines that reach the speed, the strongest says most about the pump.
    const closest = Math.min(...nearest.map(missOf));
    const drive = leastBy(
      nearest.filter((near) => missOf(near) === closest),
      ({ engine }) => -Math.max(...engine.rating.power),
    );
    return drive ? setAtStep(pump, drive, stepOf(drive), main, brief) : [];
  });
}

export function engineContender(combination: PcCombination, brief: Brief): Contender {
  const pump = hang(combination, hangColumn(combination, brief.place), brief);
  const prospect = prospectOf(pump, brief);
  const contender = {
    pump: combination,
    supply: 'engine',
    brief,
    attempts: (): Finding[][] => failuresOf(hopefulsOf(pump, brief), brief),
  } as const;
  if (!prospect || brief.candidates.engines.length === 0)
    return { ...contender, floor: Infinity, best: () => 'fails' };
  brief.count(brief.candidates.engines.length / 20);
  const leastBelt = Math.min(...drivesOf(brief)[0].map(({ beltCost }) => beltCost));
  const screened = engineFloors(
    prospect,
    prospect.slowest,
    pump.headToWellhead + brief.leastWellheadHead,
    brief,
  ).map((floor) => floor + prospect.fixedCost + leastBelt);
  const drivesOn = memoizeBriefly((engine: number): { drive: Drive; floor: number; branch?: Branch }[] => {
    const drives = drivesOf(brief)[engine];
    brief.count(drives.length / 4);
    return drives
      .map((drive) => ({ drive, floor: roughFloor(prospect, drive, brief) }))
      .filter(({ floor }) => floor < Infinity);
  });
  const floorUnder = (most: number): number => {
    let lowest = most;
    const order = screened.flatMap((floor, engine) => (floor < most ? engine : []));
    for (const engine of order.sort((first, second) => screened[first] - screened[second])) {
      if (screened[engine] >= lowest) break;
      for (const { floor } of drivesOn(engine)) lowest = Math.min(lowest, floor);
    }
    return lowest;
  };
  const leastMain = brief.mains[0].cost;
  const bestUnder = (ceiling: number): Best => {
    const isHopeful = (floor: number): boolean => floor < Infinity && floor + leastMain <= ceiling * SLACK;
    const branches = screened
      .flatMap((floor, engine) => (isHopeful(floor) ? drivesOn(engine) : []))
      .filter(({ floor }) => isHopeful(floor))
      .map((hopeful) => (hopeful.branch ??= branchOf(prospect, hopeful.drive, brief)));
    return bestOfBranches(branches, ceiling, brief);
  };
  return {
    ...contender,
    floor: Math.min(...screened),
    tighterFloor: floorUnder,
    best: (cutoff, floor) => bestUnderRisingCeilings(floor + leastMain, cutoff, bestUnder),
  };
}
