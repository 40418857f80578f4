import { generatorFuelRate } from '#equipment';
import { findRoot } from '#numerics';
import type { Watts } from '#units';
import { type Machine, STANDING } from '../machine.ts';
import { pumpAt, variablePumpOf } from './motor.ts';
import { flowCapOf, fullLoadOf, inputThrough } from './pumping.ts';
import { flowRangeOf, highestFlow } from './response.ts';
import type { SolarStation } from './solve-solar.ts';

export function solarMachine({
  equipment,
  electrics: { cable, cableLength, generator },
  place,
}: SolarStation): Machine {
  const pump = variablePumpOf(equipment.pump, place);
  const inputFor = inputThrough(cable, cableLength, fullLoadOf(pumpAt(equipment.pump, 1, place), place));
  const startPower = inputFor({ electricPower: pump.startPower, setting: pump.leastSetting });
  const [cap, efficiency] = [flowCapOf(place), place.parameters.controllerEfficiency];
  return {
    speeds: [1, 1],
    run(curve, _, sun) {
      if (sun < startPower) return STANDING;
      const range = flowRangeOf(pump, curve, highestFlow(pump, curve, cap));
      if (!range) return { ...STANDING, trouble: 'pump-off-curve' };
      const need = (flow: number): Watts => inputFor(pump.dutyAt(flow, curve(flow)));
      const top = need(range.highest);
      if (sun === Infinity && generator) {
        const power = top / efficiency;
        return { flow: range.highest, power, fuelRate: generatorFuelRate(generator.generator.rating, power) };
      }
      if (sun >= top) return { flow: range.highest, power: top, fuelRate: 0 };
      if (sun < need(range.lowest)) return STANDING;
      return {
        flow: findRoot((flow) => need(flow) - sun, range.lowest, range.highest),
        power: sun,
        fuelRate: 0,
      };
    },
  };
}
