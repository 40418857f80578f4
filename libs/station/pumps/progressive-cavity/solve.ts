import {
  absorbedPower,
  crossBody,
  type Crossing,
  drivenSpeed,
  engineDuty,
  highestColumnFlow,
  type PcCombination,
  ratedHeads,
  ratedSpeeds,
} from '#equipment';
import { covers, exceeds } from '#numerics';
import type { RadiansPerSecond } from '#units';
import { deratingOf } from '../../conditions.ts';
import { dayOf, IDLE_DAY } from '../../day.ts';
import { runningTime } from '../../demand.ts';
import { hangColumn } from '../../downhole.ts';
import { pressuresIn } from '../../main.ts';
import type { Place } from '../../place.ts';
import type { PcSet } from '../../request.ts';
import type { Obstacle } from '../../solved-station.ts';
import { dutyAt, type System, systemCurve } from '../../system-curve.ts';
import type { PcRunning, PcStation } from './station.ts';

function pumpSpeedOf({ pumpSpeed, engine, engineSpeed, pumpPulley }: PcSet): RadiansPerSecond {
  if (engine && engineSpeed && pumpPulley) return drivenSpeed(engine, engineSpeed, pumpPulley);
  if (pumpSpeed === undefined) throw new Error('A progressive-cavity set needs a pump speed or an engine');
  return pumpSpeed;
}

/** The dry season's operating point inside the ratings of body and column, or what prevents one. */
export function crossCombination(
  { body, column }: PcCombination,
  speed: RadiansPerSecond,
  system: System,
): Crossing | Obstacle {
  const crossing = crossBody(body, speed, systemCurve(system));
  if (!crossing) return { reason: 'pump-speed', speed, rated: ratedSpeeds(body) };
  if (crossing.outside) return { reason: 'curves', nearest: crossing };
  const highest = highestColumnFlow(column);
  return exceeds(crossing.flow, highest) ? { reason: 'column-flow', flow: crossing.flow, highest } : crossing;
}

function run(set: PcSet, speed: RadiansPerSecond, system: System, place: Place): PcRunning | Obstacle {
  const { combination, engine, engineSpeed = 0 } = set;
  if (engine && !covers(engine.rating.speed, engineSpeed)) {
    return { reason: 'engine-speed', speed: engineSpeed, rated: engine.rating.speed };
  }
  const crossing = crossCombination(combination, speed, system);
  if ('reason' in crossing) return crossing;
  const dry = dutyAt(system, crossing.flow);
  // Its flow hardly moves with head, so the end of the curve serves where the wet season passes it.
  const wetCrossing = crossBody(combination.body, speed, systemCurve(system, 'wet')) ?? crossing;
  const wet = dutyAt(system, wetCrossing.flow, 'wet');
  const absorbed = absorbedPower(combination, speed, crossing.head, set.pumpDepth);
  const enginePower = absorbed.total / place.parameters.beltEfficiency;
  return {
    dry,
    wet,
    isWetOffCurve: false,
    pressures: pressuresIn(system.main, [dry.inMain, wet.inMain]),
    absorbed,
    enginePower,
    engine:
      engine && engineDuty(engine, engineSpeed, enginePower, deratingOf(engine, place), place.parameters),
  };
}

export function solveProgressiveCavity(equipment: PcSet, place: Place): PcStation {
  const { combination, pumpDepth } = equipment;
  const riser = hangColumn(combination, place);
  const system = { borehole: place.borehole, riser, pumpDepth, main: place.mainOf(equipment) };
  const pumpSpeed = pumpSpeedOf(equipment);
  const outcome = run(equipment, pumpSpeed, system, place);
  const running = 'reason' in outcome ? undefined : outcome;
  const flow = running?.dry.flow ?? 0;
  return {
    type: 'progressive-cavity',
    place,
    equipment,
    system,
    downhole: { pump: combination.body, riser, depth: pumpDepth, cableThickness: 0 },
    obstacle: 'reason' in outcome ? outcome : undefined,
    running,
    day: running
      ? dayOf(runningTime(place.demand, flow), flow, running.enginePower, running.engine?.fuelRate ?? 0)
      : IDLE_DAY,
    pumpSpeed,
    ratedHead: ratedHeads(combination.body, pumpSpeed)?.highest,
  };
}
