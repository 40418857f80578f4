import {
  type Crossing,
  crossSubmersible,
  type Submersible,
  submersibleDuty,
  type SystemCurve,
} from '#equipment';
import { throttleCoefficient } from '#hydraulics';
import { findRoot } from '#numerics';
import type { CubicMetresPerSecond } from '#units';
import { coolingVelocity, getsSleeve } from '../../cooling.ts';
import { dayOf, IDLE_DAY } from '../../day.ts';
import { runningTime } from '../../demand.ts';
import { type MotorUse, wire } from '../../electrics.ts';
import { pressuresIn } from '../../main.ts';
import type { Place } from '../../place.ts';
import type { PartsOnOffer, SubmersibleSet } from '../../request.ts';
import type { SubmersibleRunning, SubmersibleStation } from '../../solved-station.ts';
import { pumpOnDrive, speedRatioOf } from '../../speed.ts';
import { dutyAt, flowInMain, type System, systemCurve } from '../../system-curve.ts';
import { downholeOf, shutoffHeadOf } from '../motor.ts';

/** No centrifugal pump runs out to this many times the end of its rated curve. */
const FARTHEST_RUN_OUT = 2;

/** Past the end of its curve a pump gives no more head than there, which bounds its flow without extrapolating. */
function mostFlowPast(end: Crossing, system: SystemCurve): CubicMetresPerSecond {
  const farthest = FARTHEST_RUN_OUT * end.flow;
  return system(farthest) <= end.head
    ? farthest
    : findRoot((flow) => system(flow) - end.head, end.flow, farthest);
}

function run(
  pump: Submersible,
  system: System,
  flow: CubicMetresPerSecond,
  hasSleeve: boolean,
  place: Place,
): { running: SubmersibleRunning; use: MotorUse } {
  const wetSystem = systemCurve(system, 'wet');
  const wetCrossing = crossSubmersible(pump.rating, wetSystem);
  const isWetOffCurve = wetCrossing.outside !== undefined;
  const dry = dutyAt(system, flow);
  const wet = dutyAt(system, isWetOffCurve ? mostFlowPast(wetCrossing, wetSystem) : wetCrossing.flow, 'wet');
  const inDry = submersibleDuty(pump.rating, flow);
  const inWet = submersibleDuty(pump.rating, wetCrossing.flow);
  return {
    running: {
      dry,
      wet,
      isWetOffCurve,
      pressures: pressuresIn(system.main, [dry.inMain, wet.inMain]),
      pump: inDry,
      peakShaftPower: Math.max(inDry.shaftPower, inWet.shaftPower),
      coolingVelocity: coolingVelocity(pump, flow, hasSleeve, system.pumpDepth, place),
    },
    use: {
      power: inDry.electricPower,
      peakPower: Math.max(inDry.electricPower, inWet.electricPower),
      time: runningTime(place.demand, flowInMain(system, flow)),
    },
  };
}

export function solveSubmersible(
  equipment: SubmersibleSet,
  place: Place,
  onOffer: PartsOnOffer,
): SubmersibleStation {
  const { pumpDepth, throttle, pumpsInParallel: pumps } = equipment;
  const speedRatio = speedRatioOf(equipment);
  const pump = speedRatio ? pumpOnDrive(equipment.pump, speedRatio) : equipment.pump;
  const riser = place.riserOf(equipment.riser);
  const system = {
    borehole: place.borehole,
    riser,
    pumpDepth,
    main: place.mainOf(equipment),
    throttle: throttle && throttleCoefficient(throttle, riser.pipe.internalDiameter),
    pumps,
  };
  const crossing = crossSubmersible(pump.rating, systemCurve(system));
  const hasSleeve =
    equipment.sleeve ?? (!crossing.outside && getsSleeve(pump, crossing.flow, pumpDepth, place));
  const solved = crossing.outside ? undefined : run(pump, system, crossing.flow, hasSleeve, place);

  // With no operating point the supply is still sized, for the most that the motor takes.
  const mostPower = solved ? 0 : Math.max(...pump.rating.electricPower);
  const use = solved?.use ?? { power: mostPower, peakPower: mostPower, time: 0 };
  const electrics = wire(
    speedRatio ? { ...equipment, pump, supply: { ...equipment.supply, starter: 'soft' } } : equipment,
    use,
    onOffer,
    place,
  );
  return {
    type: 'submersible',
    place,
    equipment,
    system,
    pump,
    downhole: downholeOf(equipment.pump, hasSleeve, riser, pumpDepth, electrics.cable, place),
    obstacle: solved ? undefined : { reason: 'curves', nearest: crossing },
    running: solved?.running,
    day: solved
      ? dayOf(
          use.time,
          flowInMain(system, crossing.flow),
          electrics.draw.power,
          electrics.generator?.fuelRate ?? 0,
        )
      : IDLE_DAY,
    electrics,
    shutoffHead: shutoffHeadOf(pump, place),
    hasSleeve,
  };
}
