import { presentValueOfRunning } from '#economics';
import type { Conditions } from '../conditions.ts';
import { type Equipment, type SolarSet, type SolarSupply, SUPPLIES, type Supply } from '../request.ts';
import { engine } from './engine/index.ts';
import { generator } from './generator/index.ts';
import { grid } from './grid/index.ts';
import { hybrid } from './hybrid/index.ts';
import { solar } from './solar/index.ts';
import type { PowerSupply, Use } from './supply.ts';

/** A name that is added to `SUPPLIES` does not compile until its module is here. */
export const POWER: Readonly<Record<Supply, PowerSupply>> = { engine, generator, grid, solar, hybrid };

export function suppliesWhere(test: (supply: PowerSupply) => unknown): Supply[] {
  return SUPPLIES.filter((supply) => test(POWER[supply]));
}

/** A page also asks this of a name from a link, which may be no supply at all. */
export function needsSun(supply: Supply): supply is SolarSupply['type'] {
  return POWER[supply]?.needsSun === true;
}

export function isSolar(equipment: Equipment): equipment is SolarSet {
  return 'supply' in equipment && needsSun(equipment.supply.type);
}

/** The share of the life-cycle cost that comes from running. */
export function runningCost(supply: Supply, use: Use, conditions: Conditions): number {
  return presentValueOfRunning(POWER[supply].runningCosts(use, conditions), conditions.discounting);
}
