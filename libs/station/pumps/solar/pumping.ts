import {
  type Cable,
  cableLoss,
  crossSubmersible,
  currentOf,
  type ElectricLoad,
  type Submersible,
  type VariableDuty,
  type VariablePump,
  voltageDrop,
} from '#equipment';
import type { CubicMetresPerSecond, Metres, Ratio, Watts } from '#units';
import type { Season } from '../../borehole.ts';
import { coolingVelocity, getsSleeve } from '../../cooling.ts';
import { IDLE_DAY } from '../../day.ts';
import { cableLengthFor, cableLoadOf, chooseCable, drawOf, loadOf } from '../../electrics.ts';
import { pressuresIn } from '../../main.ts';
import type { Place } from '../../place.ts';
import type { PartsOnOffer, SolarSet } from '../../request.ts';
import type { MotorStation, Obstacle, SubmersibleRunning } from '../../solved-station.ts';
import { dutyAt, type System, systemCurve } from '../../system-curve.ts';
import { downholeOf, shutoffHeadOf } from '../motor.ts';
import { dcShaftPower, pumpAt, variablePumpOf } from './motor.ts';
import { flowRangeOf, highestFlow, type Response, responseOf } from './response.ts';

/** All of a solar station that does not depend on its array. It runs as it would with power to spare. */
export interface Pumping extends MotorStation {
  readonly type: 'solar';
  readonly equipment: SolarSet;
  /** Absent where it cannot run, and until `withResponse` adds it. */
  readonly response?: Response;
  /** The speed or voltage of `running`, over the highest. */
  readonly setting: Readonly<Record<Season, Ratio>>;
  /** Whether, in either season, only a limit in its controller keeps it from running off its curve. */
  readonly isAtCurveEnd: boolean;
}

export function flowCapOf({ borehole, limits }: Place): CubicMetresPerSecond {
  return (borehole.safeYield ?? Infinity) * Math.min(1, limits['yield-exceeded'].fail.max);
}

/** Cable and generator are sized for the most that the motor can take, in case a limit on its speed is lifted. */
export function fullLoadOf(motor: Submersible, place: Place): ElectricLoad {
  return loadOf(motor, Math.max(...motor.rating.electricPower), place);
}

/** A controller lowers the voltage with the speed, so the current and the loss fall less than the power. */
export function inputThrough(
  cable: Cable,
  length: Metres,
  fullLoad: ElectricLoad,
): (duty: Pick<VariableDuty, 'electricPower' | 'setting'>) => Watts {
  const fullLoss = cableLoss(cable, length, fullLoad);
  return ({ electricPower, setting }) =>
    electricPower + fullLoss * (electricPower / fullLoad.power / setting) ** 2;
}

function obstacleOf(motor: Submersible, variable: VariablePump, system: System, cap: number): Obstacle {
  const curve = systemCurve(system);
  const nearest = crossSubmersible(motor.rating, curve);
  const uncapped = flowRangeOf(variable, curve, highestFlow(variable, curve, Infinity));
  if (uncapped) return { reason: 'least-flow', flow: uncapped.lowest, cap };
  return { reason: 'curves', nearest: { ...nearest, outside: nearest.outside ?? 'too-much-head' } };
}

/** All but the response, which takes longest. With `mostFlow`, this is the station in an hour whose sun gives only that. */
export function solveAtFullPower(
  equipment: SolarSet,
  place: Place,
  onOffer: PartsOnOffer,
  mostFlow = Infinity,
): Pumping {
  const { pumpDepth } = equipment;
  const riser = place.riserOf(equipment.riser);
  const system = { borehole: place.borehole, riser, pumpDepth, main: place.mainOf(equipment) };
  const motor = pumpAt(equipment.pump, 1, place);
  const variable = variablePumpOf(equipment.pump, place);
  const [dryCurve, wetCurve, cap] = [systemCurve(system), systemCurve(system, 'wet'), flowCapOf(place)];
  const highest = highestFlow(variable, dryCurve, Math.min(cap, mostFlow));
  const runs = highest > 0 && variable.dutyAt(highest, dryCurve(highest)).stall <= 0;

  const fullLoad = fullLoadOf(motor, place);
  const cableLength = cableLengthFor(pumpDepth, place);
  const cableLoad = cableLoadOf(motor, fullLoad.power, place);
  const cable = equipment.cable ?? chooseCable(onOffer.cables, cableLength, cableLoad, place);
  const inputFor = inputThrough(cable, cableLength, fullLoad);
  const hasSleeve = equipment.sleeve ?? (runs && getsSleeve(motor, highest, pumpDepth, place));

  let running: SubmersibleRunning | undefined;
  let [setting, input, isAtCurveEnd] = [{ dry: 1, wet: 1 }, fullLoad.power, false];
  if (runs) {
    const dry = dutyAt(system, highest);
    // Where the wet season leaves no rated duty, the dry season's flow is the best that is known.
    const wet = dutyAt(system, highestFlow(variable, wetCurve, Math.min(cap, mostFlow)) || highest, 'wet');
    const [inDry, inWet] = [dry, wet].map(({ flow, head }) => {
      const { setting, electricPower, runOut, shaftPower } = variable.dutyAt(flow, head);
      const shaft = shaftPower ?? dcShaftPower(flow, head, electricPower, place);
      return { setting, electricPower, runOut, shaftPower: shaft };
    });
    setting = { dry: Math.min(1, inDry.setting), wet: Math.min(1, inWet.setting) };
    input = inputFor(inDry);
    isAtCurveEnd = Math.max(inDry.runOut, inWet.runOut) > -1e-6;
    running = {
      dry,
      wet,
      isWetOffCurve: false,
      pressures: pressuresIn(system.main, [dry.inMain, wet.inMain]),
      pump: {
        flow: dry.flow,
        head: dry.head,
        shaftPower: inDry.shaftPower,
        electricPower: inDry.electricPower,
      },
      peakShaftPower: Math.max(inDry.shaftPower, inWet.shaftPower),
      coolingVelocity: coolingVelocity(motor, dry.flow, hasSleeve, pumpDepth, place),
    };
  }
  const efficiency = place.parameters.controllerEfficiency;
  return {
    type: 'solar',
    place,
    equipment,
    system,
    pump: pumpAt(equipment.pump, setting.dry, place),
    downhole: downholeOf(motor, hasSleeve, riser, pumpDepth, cable, place),
    obstacle: runs ? undefined : obstacleOf(motor, variable, system, cap),
    running,
    day: IDLE_DAY,
    electrics: {
      cable,
      cableLength,
      current: currentOf(fullLoad),
      voltageDrop: voltageDrop(cable, cableLength, fullLoad),
      cableLoss: input - (running?.pump.electricPower ?? input),
      cableLoad,
      // A generator feeds the motor through the inverter, which starts it softly.
      draw: drawOf(motor, 'soft', input / efficiency, Math.max(input, fullLoad.power) / efficiency, place),
    },
    shutoffHead: shutoffHeadOf(motor, place),
    hasSleeve,
    response: undefined,
    setting,
    isAtCurveEnd,
  };
}

export function withResponse(pumping: Pumping): Pumping {
  const { equipment, place, system, running, electrics } = pumping;
  const [variable, curve] = [variablePumpOf(equipment.pump, place), systemCurve(system)];
  const range = running && flowRangeOf(variable, curve, running.dry.flow);
  const fullLoad = fullLoadOf(pumpAt(equipment.pump, 1, place), place);
  const inputFor = inputThrough(electrics.cable, electrics.cableLength, fullLoad);
  return { ...pumping, response: range && responseOf(variable, curve, range, inputFor) };
}
