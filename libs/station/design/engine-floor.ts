import { ownershipCost } from '#economics';
import { absorbedPower, engineDuty, type EngineDuty, shapeOf, willansFuelRate } from '#equipment';
import { firstReach, interpolate } from '#numerics';
import type { CubicMetresPerSecond, Metres, Watts } from '#units';
import { dieselLine } from '../bill-lines.ts';
import { runningCost } from '../running-costs.ts';
import { type Brief, SLACK } from './brief.ts';
import { type Drive, ENGINE_SPEED_STEP, type HungPump } from './engine-speed.ts';

const OVERLOAD_ROUNDS = 4;

/** A combination that fits the borehole, with what is known of it before a drive is chosen. */
export interface FittingPump extends HungPump {
  readonly fixedCost: number;
  readonly mostFlow: CubicMetresPerSecond;
  /** Whether no speed is skipped for lying outside the rated heads, so that a step adds a known flow at most. */
  readonly isRegular: boolean;
}

/** The least that the engine gives at this step and head, or at any higher. Infinite past the drivehead's limit. */
function leastEnginePower(
  { combination, depth }: FittingPump,
  drive: Drive,
  step: number,
  head: Metres,
  { place }: Brief,
): Watts {
  if (!shapeOf(combination.body).powerRises) return 0;
  const { total } = absorbedPower(combination, step * drive.pumpSpeedPerStep, head, depth);
  const limit = combination.drivehead.maxPower * place.limits['drivehead-power'].fail.max;
  return total > limit * SLACK ? Infinity : total / place.parameters.beltEfficiency / SLACK;
}

/** The lightest that the engine's duty can be at this step. There is none if even that overloads it. */
export function lightestDuty(
  pump: FittingPump,
  drive: Drive,
  step: number,
  head: Metres,
  brief: Brief,
): EngineDuty | undefined {
  const { parameters, limits } = brief.place;
  const power = leastEnginePower(pump, drive, step, head, brief);
  const duty = engineDuty(drive.engine, step * ENGINE_SPEED_STEP, power, drive.derating, parameters);
  return duty && duty.load <= limits['engine-overload'].fail.max ? duty : undefined;
}

/** The floor for a set that gives at most this flow and burns at least this fuel. */
export function floorOf(
  pump: FittingPump,
  drive: Drive,
  flow: CubicMetresPerSecond,
  fuelRate: CubicMetresPerSecond,
  brief: Brief,
): number {
  const { place } = brief;
  const hours = brief.dailyVolume / Math.min(flow * SLACK, pump.mostFlow);
  const engineCost = ownershipCost(dieselLine('engine', drive.engine, hours, place), place.discounting);
  return (
    pump.fixedCost +
    drive.beltCost +
    engineCost +
    runningCost('engine', { hours, energy: 0, fuel: fuelRate * hours }, place)
  );
}

/**
 * The floor at any step above this one. Such a step is reached only if the one before it fell short,
 * so it gives little more than the least flow.
 */
export function floorAboveStep(
  pump: FittingPump,
  drive: Drive,
  step: number,
  head: Metres,
  brief: Brief,
): number {
  const { parameters, limits } = brief.place;
  const { speed: speeds, power: powers, specificFuel } = drive.engine.rating;
  const usable = drive.derating * limits['engine-overload'].fail.max * SLACK;
  let [first, power] = [step + 1, 0];
  // An overloaded engine must run faster, at which the pump takes more again.
  for (let round = 0; round < OVERLOAD_ROUNDS; round++) {
    if (first > drive.lastStep) return Infinity;
    power = leastEnginePower(pump, drive, first, head, brief);
    const able = power < Infinity ? firstReach(speeds, powers, power / usable) : undefined;
    if (able === undefined) return Infinity;
    if (able < (first + 1) * ENGINE_SPEED_STEP) break;
    first = Math.floor(able / ENGINE_SPEED_STEP);
  }
  // Between two rows the fuel is a product of two straight lines, so it is least at one of them.
  const slowest = first * ENGINE_SPEED_STEP;
  let fuelRate = willansFuelRate(
    interpolate(speeds, specificFuel, slowest),
    interpolate(speeds, powers, slowest),
    power,
    parameters,
  );
  for (let row = speeds.length - 1; row >= 0 && speeds[row] > slowest; row--)
    fuelRate = Math.min(fuelRate, willansFuelRate(specificFuel[row], powers[row], power, parameters));
  const gain = shapeOf(pump.combination.body).steepestFlowGain * drive.pumpSpeedPerStep;
  return floorOf(pump, drive, pump.isRegular ? brief.leastFlow * SLACK + gain : Infinity, fuelRate, brief);
}
