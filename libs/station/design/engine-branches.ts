import { bodyFlow, crossBody, type Crossing, ratedSpeeds, type SystemCurve } from '#equipment';
import { last, unitsWithin } from '#numerics';
import type { Metres } from '#units';
import { dynamicLevel } from '../borehole.ts';
import { systemCurve } from '../system-curve.ts';
import type { Branch } from './branches.ts';
import { type Brief, type MainChoice, SLACK } from './brief.ts';
import { type Drive, slowestSet, stepReaching } from './engine-speed.ts';
import type { Prospect } from './engine-prospect.ts';
import { floorAboveStep, floorOf, lightestDuty } from './engine-floor.ts';
import { bandOf, mainsAt } from './main-frontier.ts';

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

/** A floor that solves nothing, on any main that asks for at least this head. */
export function roughFloor(prospect: Prospect, drive: Drive, wellheadHead: Metres, brief: Brief): number {
  const { body } = prospect.combination;
  const step = stepReaching(prospect.slowestAgainst(wellheadHead), drive);
  if (step > lastStepOf(prospect, drive)) return Infinity;
  const speed = step * drive.pumpSpeedPerStep;
  if (prospect.isRegular && bodyFlow(body, speed, Infinity) > prospect.mostFlow) return Infinity;
  const head = prospect.headToWellhead + wellheadHead;
  return floorFrom(prospect, drive, step, { flow: bodyFlow(body, speed, head), head }, wellheadHead, brief);
}

/** A drive that the easiest main does not rule out. */
export interface Hopeful {
  readonly drive: Drive;
  readonly floor: number;
  branch?: Branch;
}

/** The mains are looked up at every so many bands of flow, since each look goes through them all. */
const BANDS_A_LOOK = 8;

/** A floor with the main's cost in it, since a cheap main takes more fuel. Where that is not under `most`, it is `most`. */
export function floorWithMain(
  prospect: Prospect,
  { drive, floor: onEasiest }: Hopeful,
  most: number,
  brief: Brief,
): number {
  if (onEasiest + brief.mains[0].cost >= most) return most;
  const speed = stepReaching(prospect.slowest, drive) * drive.pumpSpeedPerStep;
  const leastFlow = prospect.isRegular ? bodyFlow(prospect.combination.body, speed, Infinity) / SLACK : 0;
  const firstBand = bandOf(brief.leastFlow);
  const looks = Math.floor(Math.max(0, bandOf(leastFlow) - firstBand) / BANDS_A_LOOK);
  const { heads, costs } = mainsAt(brief)(firstBand + looks * BANDS_A_LOOK);
  let [lowest, floor] = [most, onEasiest];
  // From the widest down: the floor on one main holds for all that follow.
  for (let main = costs.length - 1; main >= 0; main--) {
    if (floor + costs[main] >= lowest) continue;
    brief.count(1 / 4);
    floor = Math.max(
      floor,
      roughFloor(prospect, drive, Math.max(heads[main], brief.leastWellheadHead), brief),
    );
    lowest = Math.min(lowest, floor + costs[main]);
  }
  return lowest;
}

export function branchOf(prospect: Prospect, drive: Drive, brief: Brief): Branch {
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
