import { type EngineDuty, engineDuty } from '#equipment';
import { distinctSorted, evenlySpaced, last, toColumns } from '#numerics';
import { deratingOf } from '../../conditions.ts';
import type { PumpCurves } from '../family.ts';
import type { PcStation } from './station.ts';

const ENGINE_CURVE_POINTS = 12;

export function engineCurvesOf({
  equipment: { engine },
  place,
  running,
}: PcStation): Pick<PumpCurves, 'engine' | 'engineFuel'> {
  if (!engine) return {};
  const rated = engine.rating.speed;
  const speeds = distinctSorted([
    ...rated,
    ...evenlySpaced(rated[0], last(rated), ENGINE_CURVE_POINTS).slice(1, -1),
  ]);
  const derating = deratingOf(engine, place);
  const dutyAt = (speed: number, power: number): EngineDuty[] =>
    [engineDuty(engine, speed, power, derating, place.parameters) ?? []].flat();
  const [underload, overload] = [place.limits['engine-underload'], place.limits['engine-overload']];
  const atFullLoad = speeds
    .flatMap((speed) => dutyAt(speed, 0))
    .flatMap(({ speed, availablePower }) => dutyAt(speed, availablePower))
    .map(({ speed, availablePower: power, fuelRate }) => ({
      speed,
      power,
      lowestAdvised: power * Math.max(0, underload.warn.min, underload.fail.min),
      highestAdvised: power * Math.min(overload.warn.max, overload.fail.max),
      fullLoadFuelRate: fuelRate,
    }));
  const atThisPower = running
    ? speeds.flatMap((speed) => dutyAt(speed, running.enginePower)).filter(({ load }) => load <= 1)
    : [];
  return {
    engine: toColumns(atFullLoad, ['speed', 'power', 'lowestAdvised', 'highestAdvised', 'fullLoadFuelRate']),
    engineFuel: toColumns(atThisPower, ['speed', 'fuelRate']),
  };
}
