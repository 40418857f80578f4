import { hydraulicPower, pressureHeadAt, pressureOf } from '#hydraulics';
import type {
  Amperes,
  CubicMetresPerSecond,
  Metres,
  MetresPerSecond,
  Pascals,
  RadiansPerSecond,
  Ratio,
  Watts,
} from '#units';
import { surgeAlong } from './main.ts';
import { driveSpeedOf } from './speed.ts';
import type { PcRunning, Waterworks } from './station.ts';
import type { MotorStation } from './solved-station.ts';
import type { SubmersibleRunning } from './solved-station.ts';
import { flowInMain, type HeadParts, headPartsOf } from './system-curve.ts';

/** These add up to what the supply gives: the engine's power, or the electric power at the panel. */
export interface PowerParts {
  readonly water: Watts;
  readonly pumpLoss: Watts;
  readonly motorLoss?: Watts;
  readonly cableLoss?: Watts;
  readonly shaftLoss?: Watts;
  readonly driveheadLoss?: Watts;
  readonly beltLoss?: Watts;
}

interface Drive {
  readonly shaftPower: Watts;
  readonly pumpEfficiency: Ratio;
  readonly powerParts: PowerParts;
  readonly electricPower?: Watts;
  readonly current?: Amperes;
  readonly voltageDrop?: Ratio;
  readonly pumpSpeed?: RadiansPerSecond;
  readonly enginePower?: Watts;
  readonly engineLoad?: Ratio;
  readonly fuelRate?: CubicMetresPerSecond;
}

export interface OperatingPoint extends Drive {
  readonly flow: CubicMetresPerSecond;
  readonly wetSeasonFlow: CubicMetresPerSecond;
  readonly head: Metres;
  readonly dynamicLevel: Metres;
  readonly submergence: Metres;
  readonly velocity: MetresPerSecond;
  readonly wellheadPressure: Pascals;
  readonly surgePressure: Pascals;
  readonly headParts: HeadParts;
}

/** Powers are those of all the pumps together. */
function electricDrive(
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

function beltDrive(
  pumpSpeed: RadiansPerSecond,
  { absorbed, enginePower, engine }: PcRunning,
  water: Watts,
): Drive {
  return {
    shaftPower: absorbed.total,
    pumpEfficiency: water > 0 ? water / Math.max(water, absorbed.body) : 0,
    powerParts: {
      water,
      pumpLoss: absorbed.body - water,
      shaftLoss: absorbed.shaft,
      driveheadLoss: absorbed.drivehead,
      beltLoss: enginePower - absorbed.total,
    },
    pumpSpeed,
    enginePower,
    engineLoad: engine?.load,
    fuelRate: engine?.fuelRate,
  };
}

export function operatingPointOf(station: Waterworks): OperatingPoint | null {
  if (!station.running) return null;
  const { dry, wet } = station.running;
  const { main } = station.system;
  const surgeAt = surgeAlong(main, dry.inMain.flow);
  const withSurge = main.profile.map(
    (point, index) => pressureHeadAt(main, dry.inMain, index) + surgeAt(point),
  );
  const { water } = station.place;
  const flow = flowInMain(station.system, dry.flow);
  const waterPower = hydraulicPower(flow, dry.head, water);
  return {
    flow,
    wetSeasonFlow: flowInMain(station.system, wet.flow),
    pumpSpeed: station.type === 'submersible' ? driveSpeedOf(station.equipment) : undefined,
    head: dry.head,
    dynamicLevel: dry.dynamicLevel,
    submergence: station.downhole.depth - dry.dynamicLevel,
    velocity: dry.inMain.velocity,
    wellheadPressure: pressureOf(dry.inMain.inletHead, water),
    surgePressure: pressureOf(Math.max(...withSurge), water),
    headParts: headPartsOf(station.system, dry),
    ...(station.type !== 'progressive-cavity'
      ? electricDrive(station, station.running, waterPower)
      : beltDrive(station.pumpSpeed, station.running, waterPower)),
  };
}
