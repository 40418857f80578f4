import { allowedMotorPower } from '#equipment';
import { pressureOf } from '#hydraulics';
import { MONTH_NAMES } from '#solar';
import { type CubicMetres, type Figure, figure, type Metres, type Phrase, type Ratio, say } from '#units';
import { coolingLimits } from '../cooling.ts';
import type { Band } from '../defaults/limits.ts';
import type { SolarStation } from '../pumps/solar/solve-solar.ts';
import { dieselLoadOf } from '../rules/diesel-rules.ts';
import type { Finding } from '../rules/finding.ts';
import { shutoffBreachInMain } from '../shutoff.ts';
import type { MotorStation } from '../solved-station.ts';
import type { Waterworks } from '../station.ts';

// What to say of a margin that a station misses. The catalog had nothing better, so each remedy looks outside it.

export interface Advice {
  readonly message: Phrase;
  /** What would restore the margin. */
  readonly remedy: Phrase;
}

const percent = (share: Ratio): Figure => figure(share, 'percent');

function boreFor(flow: number, velocity: number): Figure {
  return figure(Math.sqrt((4 * flow) / (Math.PI * velocity)), 'diameter');
}

export function slowMain({ running }: Waterworks, velocity: number, { min }: Band): Advice {
  return {
    message: say`The water moves at ${figure(velocity, 'velocity')} in the main, under the margin of ${figure(min, 'velocity')} that keeps silt moving.`,
    remedy: say`A main with a bore under ${boreFor(running?.dry.flow ?? 0, min)}, and a pump with the head for it, would restore the velocity. Otherwise flush the main every few months.`,
  };
}

export function lightLoad(station: Waterworks, load: Ratio, { min }: Band): Advice {
  const { machine = 'engine', availablePower = 0 } = dieselLoadOf(station) ?? {};
  const power = figure((load * availablePower) / min, machine === 'engine' ? 'power' : 'electricPower');
  return {
    message: say`The ${machine} runs at ${percent(load)} load, under the margin of ${percent(min)} that keeps its cylinders from glazing.`,
    remedy:
      machine === 'engine'
        ? say`An engine that gives under ${power} at this site would restore the load.`
        : say`A set that gives under ${power} at this site and still starts the motor would restore the load, as would lights or other load while it runs.`,
  };
}

export function cableDrop(station: Waterworks, drop: Ratio, { max }: Band): Advice {
  const { crossSection } = (station as MotorStation).electrics.cable;
  return {
    message: say`The cable loses ${percent(drop)} of the voltage, over the margin of ${percent(max)}.`,
    remedy: say`A cable of more than ${figure((crossSection * drop) / max, 'crossSection')}, or a motor for a higher voltage, would restore the drop.`,
  };
}

export function poorCooling({ running, pump, place, hasSleeve }: MotorStation): Advice {
  const [velocity, least] = [running?.coolingVelocity ?? 0, coolingLimits(pump, place).warn.min];
  return {
    message: say`Water passes the motor at ${figure(velocity, 'velocity')}, under the margin of ${figure(least, 'velocity')} that cools it.`,
    remedy: hasSleeve
      ? say`A tighter sleeve, or a motor that its maker rates for still water, would restore the cooling.`
      : say`A pump slim enough to take a sleeve in this casing, or a motor that its maker rates for still water, would restore the cooling.`,
  };
}

function pumpForDuty({ running }: Waterworks): Phrase {
  const { flow = 0, head = 0 } = running?.dry ?? {};
  return say`A pump that is made for about ${figure(flow, 'flow')} at ${figure(head, 'head')}`;
}

export function offBestEfficiency(station: Waterworks, share: Ratio, { min, max }: Band): Advice {
  return {
    message:
      share > max
        ? say`The pump runs at ${percent(share)} of its best-efficiency flow, over the margin of ${percent(max)}.`
        : say`The pump runs at ${percent(share)} of its best-efficiency flow, under the margin of ${percent(min)}.`,
    remedy: say`${pumpForDuty(station)} would restore the efficiency.`,
  };
}

export function offCurve(station: Waterworks): Advice {
  return {
    message: say`With the water high, the pump reaches the end of its curve.`,
    remedy: say`${pumpForDuty(station)}, with a steeper curve, would stay on it.`,
  };
}

export function largeArray({ plant, equipment }: SolarStation, ratio: Ratio, most: Ratio): Advice {
  const motor = figure(plant.arrayPower / most, 'power');
  return {
    message: say`The array is ${figure(ratio, 'number')} times the motor's rating, over the margin of ${figure(most, 'number')}.`,
    remedy:
      equipment.supply.type === 'solar'
        ? say`A motor of ${motor}, a lower demand or a generator for the dull days would restore the ratio. Otherwise ask the supplier whether the controller takes this array.`
        : say`A motor of ${motor}, or a controller that takes a shorter string, would restore the ratio.`,
  };
}

export function solarShortfall(station: Waterworks, share: Ratio, { max }: Band): Advice {
  const { year, electrics } = station as SolarStation;
  return {
    message: say`In ${MONTH_NAMES[year.worstMonth]}, ${percent(share)} of the demand is not met, over the margin of ${percent(max)}.`,
    remedy: electrics.generator
      ? say`More storage would restore the supply.`
      : say`A generator for the dull days, or a lower demand, would restore the supply.`,
  };
}

export function smallTank({ storage }: SolarStation, least: CubicMetres): Advice {
  return {
    message: say`The tank holds ${figure(storage.volume, 'volume')}, under the margin of ${figure(least, 'volume')} for a dull day.`,
    remedy: say`Another ${figure(least - storage.volume, 'volume')} of storage would restore the reserve.`,
  };
}

/** `lower` is the station with its water lower, where it has this failure. */
export function failsWithLowerWater(lower: Waterworks, failure: Finding, fall: Metres): Advice {
  const { place, running, downhole } = lower;
  const lead = say`With the water ${figure(fall, 'length')} lower`;
  if (failure.code !== 'submergence' || !running)
    return { message: say`${lead}, the station fails. ${failure.message}`, remedy: failure.remedy };
  const depth = running.dry.dynamicLevel + place.limits.submergence.fail.min;
  const bottom = depth + place.limits['pump-depth'].fail.min;
  return {
    message: say`${lead}, the pump at ${figure(downhole.depth, 'length')} has too little water above it.`,
    remedy:
      bottom > (place.borehole.depth ?? Infinity)
        ? say`A borehole more than ${figure(bottom, 'length')} deep would restore the cover. Otherwise measure the level every dry season.`
        : say`A pump set below ${figure(depth, 'length')}, on a riser that can carry it there, would restore the cover.`,
  };
}

export function aboveShutoff({ system: { main }, shutoffHead, place }: MotorStation): Advice {
  const inMain = shutoffBreachInMain(main, shutoffHead, place);
  const pipe = inMain ? 'main' : 'riser';
  const pressure = figure(pressureOf(inMain?.value ?? shutoffHead, place.water), 'pressure');
  return {
    message: say`Against a closed valve the ${pipe} would bear ${pressure}, which is over its class, so it depends on a relief valve.`,
    remedy: say`A ${pipe} that holds more than ${pressure}, or lifting the water in two stages, would hold the shut-off head.`,
  };
}

export function motorLoad(station: Waterworks, load: Ratio, { max }: Band): Advice {
  const power = figure((load * allowedMotorPower((station as MotorStation).pump)) / max, 'power');
  return {
    message: say`The motor runs at ${percent(load)} of its rating, over the margin of ${percent(max)}.`,
    remedy: say`The same pump on a motor of more than ${power} would restore the load.`,
  };
}

export function dieselLoad(station: Waterworks, load: Ratio, { max }: Band): Advice {
  const { machine = 'engine', availablePower = 0 } = dieselLoadOf(station) ?? {};
  const power = figure((load * availablePower) / max, machine === 'engine' ? 'power' : 'electricPower');
  return {
    message: say`The ${machine} runs at ${percent(load)} load, over the margin of ${percent(max)}.`,
    remedy: say`One that gives more than ${power} at this site would restore the load.`,
  };
}

export function workingPressure({ running, system, place }: Waterworks, share: Ratio, { max }: Band): Advice {
  const working = running?.pressures.working;
  const isInMain = !!working && working.head / working.section.headLimit >= share;
  const [pipe, limit] = isInMain
    ? ['main', working.section.headLimit]
    : [system.riser.noun, system.riser.headLimit];
  const pressure = figure(pressureOf((share * limit) / max, place.water), 'pressure');
  return {
    message: say`The ${pipe} works at ${percent(share)} of its pressure class, over the margin of ${percent(max)}.`,
    remedy: say`A ${pipe} that holds more than ${pressure}, or lifting the water in two stages, would restore the pressure's margin.`,
  };
}

export function thinPipes(station: Waterworks, friction: Metres, head: Metres): Advice {
  return {
    message: say`Thin pipes lose ${figure(friction, 'head')} of the pump's ${figure(head, 'head')}, and so serve as its throttle.`,
    remedy: say`Wider pipes, with a pump that is made for about ${figure(station.running?.dry.flow ?? 0, 'flow')} at ${figure(head - friction, 'head')}, would end that waste.`,
  };
}

export function fastFlow({ running }: Waterworks, velocity: number, { max }: Band): Advice {
  return {
    message: say`The water moves at up to ${figure(velocity, 'velocity')}, over the margin of ${figure(max, 'velocity')}.`,
    remedy: say`A main and a riser with bores over ${boreFor(running?.wet.flow ?? 0, max)}, or more pumping hours, would restore the velocity.`,
  };
}
