import { beltRatio, bodyFlow, type PcCombination, ratedSpeeds } from '#equipment';
import { clamp, last, leastBy, memoizeBriefly, unitsWithin } from '#numerics';
import { hangColumn } from '../downhole.ts';
import type { PcSet } from '../request.ts';
import { type Finding, isOutside } from '../rules/finding.ts';
import { systemCurve } from '../system-curve.ts';
import { bestOfBranches, bestUnderRisingCeilings, failuresOf } from './branches.ts';
import { type Brief, SLACK } from './brief.ts';
import {
  type Drive,
  drivesOf,
  hang,
  type HungPump,
  setAtStep,
  slowestSpeed,
  stepReaching,
} from './engine-speed.ts';
import { branchOf, floorWithMain, type Hopeful, roughFloor } from './engine-branches.ts';
import { prospectOf } from './engine-prospect.ts';
import { engineFloors } from './engine-screen.ts';
import type { Best, Contender } from './search.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';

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
  const drivesOn = memoizeBriefly((engine: number): Hopeful[] => {
    const drives = drivesOf(brief)[engine];
    brief.count(drives.length / 4);
    return drives
      .filter(
        (drive) =>
          !isOutside(beltRatio(drive.engine, drive.pumpPulley), brief.place.limits['belt-ratio'].fail),
      )
      .map((drive) => ({ drive, floor: roughFloor(prospect, drive, brief.leastWellheadHead, brief) }))
      .filter(({ floor }) => floor < Infinity);
  });
  const leastMain = brief.mains[0].cost;
  const enginesUnder = (ceiling: number): number[] =>
    [...screened.keys()].filter((engine) => screened[engine] + leastMain < ceiling);
  const tighterFloor = (most: number): number => {
    let lowest = most + leastMain;
    for (const engine of enginesUnder(lowest).sort((first, second) => screened[first] - screened[second])) {
      if (screened[engine] + leastMain >= lowest) break;
      for (const hopeful of drivesOn(engine)) lowest = floorWithMain(prospect, hopeful, lowest, brief);
    }
    return lowest < most + leastMain ? lowest - leastMain : most;
  };
  const bestUnder = (ceiling: number): Best => {
    const most = ceiling * SLACK ** 2;
    const branches = enginesUnder(most)
      .flatMap(drivesOn)
      .filter((hopeful) => floorWithMain(prospect, hopeful, most, brief) < most)
      .map((hopeful) => (hopeful.branch ??= branchOf(prospect, hopeful.drive, brief)));
    return bestOfBranches(branches, ceiling, brief);
  };
  return {
    ...contender,
    floor: Math.min(...screened),
    tighterFloor,
    best: (cutoff, floor) => bestUnderRisingCeilings(floor + leastMain, cutoff, bestUnder),
  };
}
