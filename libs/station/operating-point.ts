import { hydraulicPower, pressureHeadAt, pressureOf } from '#hydraulics';
import type { CubicMetresPerSecond, Metres, MetresPerSecond, Pascals } from '#units';
import { surgeAlong } from './main.ts';
import type { Drive } from './pumps/drive.ts';
import { familyOf } from './pumps/families.ts';
import type { Waterworks } from './station.ts';
import { flowInMain, type HeadParts, headPartsOf } from './system-curve.ts';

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
    head: dry.head,
    dynamicLevel: dry.dynamicLevel,
    submergence: station.downhole.depth - dry.dynamicLevel,
    velocity: dry.inMain.velocity,
    wellheadPressure: pressureOf(dry.inMain.inletHead, water),
    surgePressure: pressureOf(Math.max(...withSurge), water),
    headParts: headPartsOf(station.system, dry),
    ...familyOf(station).drive(station, station.running, waterPower),
  };
}
