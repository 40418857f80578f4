import { type Cable, cableThickness, type Submersible } from '#equipment';
import type { Metres, Ratio, Watts } from '#units';
import { sleevedDiameter } from '../cooling.ts';
import type { Downhole, Riser } from '../downhole.ts';
import type { Place } from '../place.ts';
import type { Equipment, SolarSet, SubmersibleSet } from '../request.ts';
import { shutoffLevelOf } from '../shutoff.ts';
import type { MotorStation, SubmersibleRunning } from '../solved-station.ts';
import { speedRatioOf } from '../speed.ts';
import type { Drive } from './drive.ts';

export function shutoffHeadOf(pump: Submersible, { parameters }: Place): Metres {
  return pump.shutoffHead ?? parameters.shutoffHeadRatio * Math.max(...pump.rating.head);
}

export function downholeOf(
  pump: Submersible,
  hasSleeve: boolean,
  riser: Riser,
  depth: Metres,
  cable: Cable,
  place: Place,
): Downhole {
  return {
    pump: hasSleeve ? { diameter: sleevedDiameter(pump, place), motorPower: pump.motorPower } : pump,
    riser,
    depth,
    cableThickness: cableThickness(cable),
  };
}

/** Powers are those of all the pumps together. */
export function electricDrive(
  { electrics, system: { pumps = 1 } }: MotorStation,
  { pump }: SubmersibleRunning,
  water: Watts,
): Drive {
  const [shaftPower, electricPower] = [pumps * pump.shaftPower, pumps * pump.electricPower];
  return {
    shaftPower,
    pumpEfficiency: water / shaftPower,
    powerParts: {
      water,
      pumpLoss: shaftPower - water,
      motorLoss: electricPower - shaftPower,
      cableLoss: pumps * electrics.cableLoss,
    },
    electricPower,
    current: electrics.current,
    voltageDrop: electrics.voltageDrop,
    engineLoad: electrics.generator?.load,
    fuelRate: electrics.generator?.fuelRate,
  };
}

/** What is the same for every pump that hangs under its motor's cable on a riser. */
export const ON_A_RISER = {
  curve: ({ pump }: MotorStation) => pump.rating,
  ownCurves: ({ shutoffHead, place }: MotorStation) => ({ shutoffLevel: shutoffLevelOf(shutoffHead, place) }),
};

export function driveSpeedAt(equipment: SubmersibleSet | SolarSet, speed: Ratio): Equipment {
  const speedRatio = speed * (speedRatioOf(equipment as SubmersibleSet) ?? 1);
  return { ...equipment, pumpSpeed: undefined, speedRatio } as Equipment;
}
