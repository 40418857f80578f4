import { type Engine, lowestDrivingSpeed, slowestSpeedFor } from '#equipment';
import { circleArea, kFromKv, LEAST_GATE_OPENING, throttleCoefficient, velocityHead } from '#hydraulics';
import { covers, findRoot, interpolate, last, nearlyEqual, unitsToCover } from '#numerics';
import { atMost, figure, type Metres, type RadiansPerSecond, type Ratio, RPM, say } from '#units';
import { STOCK_PULLEYS } from '../../defaults/parameters.ts';
import type { PcStation } from '../../pumps/progressive-cavity/station.ts';
import type { PcSet, SubmersibleSet } from '../../request.ts';
import type { SubmersibleStation } from '../../solved-station.ts';
import { speedRatioOf } from '../../speed.ts';
import { systemCurve } from '../../system-curve.ts';
import { type Change, equipmentChange, type Lever, placeChange } from './change.ts';
import { type Flows, unthrottledHead } from './flows.ts';

// The ways to change the flow of the pump that is there.

const LEAST_OPENING: Ratio = 0.01;
/** The least that a request may give. */
const LEAST_SPEED_RATIO: Ratio = 0.3;
const SPEED_STEP: RadiansPerSecond = 10 * RPM;

/** The throttle that loses this many velocity heads in the riser. */
function throttleFor(coefficient: number, { equipment: { throttle, riser } }: SubmersibleStation): Change[] {
  const bore = riser.internalDiameter;
  if (throttle) {
    const excess = (opening: Ratio): number =>
      throttleCoefficient({ ...throttle, opening }, bore) - coefficient;
    const least = throttle.kv ? LEAST_OPENING : LEAST_GATE_OPENING;
    if (excess(least) >= 0) {
      const opening = figure(
        excess(1) >= 0 ? 1 : Math.round(100 * findRoot(excess, least, 1)) / 100,
        'percent',
      );
      const says =
        opening.value > throttle.opening
          ? say`open the throttle to ${opening}`
          : say`close the throttle to ${opening} open`;
      return [
        equipmentChange<SubmersibleSet>('throttle', says, (_, typed) => ({
          throttle: { ...throttle, opening: typed(opening) },
        })),
      ];
    }
  }
  if (coefficient <= 0) return [];
  const kv = figure(Math.sqrt(kFromKv(1, bore) / coefficient), 'number');
  const says = say`throttle the pump with a regulating valve set to Kv ${kv}`;
  return [
    equipmentChange<SubmersibleSet>('throttle', says, (_, typed) => ({
      throttle: { opening: 1, kv: typed(kv) },
    })),
  ];
}

export const throttleSetting = (flows: Flows): Lever =>
  function* (station) {
    if (station.type !== 'submersible') return;
    const { system, pump, equipment } = station;
    const area = circleArea(equipment.riser.internalDiameter);
    for (const flow of flows(station).filter((one) => covers(pump.rating.flow, one))) {
      const spare = interpolate(pump.rating.flow, pump.rating.head, flow) - unthrottledHead(system, flow);
      yield* throttleFor(spare / velocityHead(flow / area), station);
    }
  };

function driveAt(ratio: Ratio, { equipment }: SubmersibleStation): Change {
  const speed = figure(Math.min(1, unitsToCover(ratio, 0.01) / 100), 'percent');
  const says = speedRatioOf(equipment)
    ? say`set the drive to ${speed} of the rated speed`
    : say`run the pump on a variable-speed drive at ${speed} of the rated speed`;
  return equipmentChange<SubmersibleSet>('speed', says, ({ supply }, typed) => ({
    speedRatio: typed(speed),
    pumpSpeed: undefined,
    supply: { ...supply, starter: undefined },
  }));
}

export const leastDriveSpeed: Lever = (station) =>
  station.type === 'submersible' ? [driveAt(station.place.parameters.minimumSpeed, station)] : [];

const driveSetting = (flows: Flows): Lever =>
  function* (station) {
    if (station.type !== 'submersible') return;
    const { equipment, place, system } = station;
    const { flow: rated, head } = equipment.pump.rating;
    for (const flow of flows(station)) {
      const needed = systemCurve(system)(flow);
      const spare = (ratio: Ratio): number => ratio ** 2 * interpolate(rated, head, flow / ratio) - needed;
      const slowest = Math.max(LEAST_SPEED_RATIO, place.parameters.minimumSpeed, flow / last(rated));
      const fastest = Math.min(1, flow / rated[0]);
      if (slowest < fastest && spare(slowest) <= 0 && spare(fastest) >= 0)
        yield driveAt(findRoot(spare, slowest, fastest), station);
    }
  };

function geared(pulley: Metres, speed: RadiansPerSecond, { pumpPulley = 0 }: PcSet): Change {
  const [diameter, turning] = [figure(pulley, 'diameter'), figure(speed, 'speed')];
  const isNew = !nearlyEqual(pulley, pumpPulley);
  const says = isNew
    ? say`fit a ${diameter} pump pulley and run the engine at ${turning}`
    : say`run the engine at ${turning}`;
  return equipmentChange<PcSet>('speed', says, (_, typed) => ({
    engineSpeed: typed(turning),
    pumpPulley: isNew ? typed(diameter) : pumpPulley,
  }));
}

/** With the pulley that is there, and then with those that let the engine run fastest and slowest. */
function gearingsFor(pumpSpeed: RadiansPerSecond, engine: Engine, { equipment, place }: PcStation): Change[] {
  const speedWith = (pulley: Metres): RadiansPerSecond =>
    SPEED_STEP * unitsToCover((pumpSpeed * pulley) / engine.clutch.pulleyDiameter, SPEED_STEP);
  const suits = (pulley: Metres): boolean =>
    covers([lowestDrivingSpeed(engine), last(engine.rating.speed)], speedWith(pulley));
  const stock = (place.request.parameters?.pulleys ?? STOCK_PULLEYS).filter(suits);
  const ends = stock.length > 0 ? [Math.max(...stock), Math.min(...stock)] : [];
  return [...new Set([equipment.pumpPulley ?? 0, ...ends])]
    .filter(suits)
    .map((pulley) => geared(pulley, speedWith(pulley), equipment));
}

export const engineSetting = (flows: Flows): Lever =>
  function* (station) {
    if (station.type !== 'progressive-cavity') return;
    const { combination, engine } = station.equipment;
    for (const flow of flows(station)) {
      const speed = slowestSpeedFor(combination.body, flow, unthrottledHead(station.system, flow));
      if (!speed) continue;
      const turning = figure(speed, 'speed');
      if (engine) yield* gearingsFor(speed, engine, station);
      else
        yield equipmentChange<PcSet>('speed', say`turn the pump at ${turning}`, (_, typed) => ({
          pumpSpeed: typed(turning),
        }));
    }
  };

/** The check holds a solar pump to the safe yield, so that is where a lower limit is entered. */
const controllerSetting = (flows: Flows): Lever =>
  function* (station) {
    if (station.type !== 'solar' || !station.running) return;
    const { wet } = station.running;
    for (const flow of flows(station).filter((one) => one < wet.flow)) {
      const held = atMost(flow, 'flow');
      const says = say`have the controller hold the pump to ${held}, entered as the safe yield`;
      yield placeChange('speed', says, 'borehole', (typed) => ({ safeYield: typed(held) }));
    }
  };

/** Each is for one kind of station. A progressive-cavity pump is never throttled. */
export function flowSettings(flows: Flows): Lever[] {
  return [throttleSetting, driveSetting, engineSetting, controllerSetting].map((lever) => lever(flows));
}
