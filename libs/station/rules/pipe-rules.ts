import type { Pipe } from '#equipment';
import { circleArea, inletHeadFor, pressureOf, type ProfilePoint } from '#hydraulics';
import { exceeds } from '#numerics';
import { figure, type Figure, type Metres, type MetresPerSecond, type Phrase, say } from '#units';
import type { Conditions } from '../conditions.ts';
import type { Band } from '../defaults/limits.ts';
import type { Riser } from '../downhole.ts';
import type { Main } from '../pipework.ts';
import type { Place } from '../place.ts';
import type { Waterworks } from '../station.ts';

import { type Breach, breachOf, type Finding, findingOf, type Severity } from './finding.ts';

function where({ distance }: ProfilePoint): Phrase {
  return distance === 0
    ? say`in the main at the wellhead`
    : say`${figure(distance, 'length')} along the main`;
}

function pressure(head: Metres, { water }: Place): Figure {
  return figure(pressureOf(head, water), 'pressure');
}

function pressureFinding(
  code: 'pipe-pressure' | 'surge',
  breach: Breach,
  place: Place,
  lead: Phrase,
  pipe: Pipe,
  remedy: Phrase,
): Finding {
  const [value, limit] = [pressure(breach.value, place), pressure(breach.limit, place)];
  const temperature = figure(place.site.waterTemperature, 'temperature');
  if (breach.limit === 0) {
    const message = say`${pipe.material.toUpperCase()} pipe has no pressure rating for water at ${temperature}.`;
    return { code, severity: breach.severity, message, remedy: say`Use steel pipe.`, value, limit };
  }
  const derated = exceeds(pipe.pressureLimit, limit.value) ? say` with water at ${temperature}` : '';
  const message = say`${lead} ${value}; the pipe may take ${limit}${derated}.`;
  return { code, severity: breach.severity, message, remedy, value, limit };
}

export function mainPressureRule({ place, system: { main }, running }: Waterworks): Finding | undefined {
  // With no operating point, a full main must still hold its standing water.
  const { head, point } = running?.pressures.working ?? {
    head: inletHeadFor(main, 0) - main.lowestPoint.elevation,
    point: main.lowestPoint,
  };
  const breach = breachOf(head, place.limits['pipe-pressure'].fail, 'fail', main.headLimit);
  if (!breach) return undefined;
  const remedy = say`Choose a higher pressure class, or a wider main with less friction.`;
  return pressureFinding(
    'pipe-pressure',
    breach,
    place,
    say`The working pressure ${where(point)} is`,
    main.pipe,
    remedy,
  );
}

/** The wall bears most at the pump: what is inside, less the borehole's water outside, is the pump's head. */
export function riserPressureRule({ place, system: { riser }, running }: Waterworks): Finding | undefined {
  const breach =
    running && breachOf(running.dry.head, place.limits['pipe-pressure'].fail, 'fail', riser.headLimit);
  if (!breach) return undefined;
  const lead = say`The working pressure at the foot of the ${riser.noun} is`;
  return pressureFinding(
    'pipe-pressure',
    breach,
    place,
    lead,
    riser.pipe,
    say`Choose a ${riser.noun} of a higher pressure class.`,
  );
}

/** Against a closed valve there is no drawdown, and the wet season's level gives the most pressure. */
export function shutoffBreach(
  main: Main,
  riser: Riser,
  shutoffHead: Metres,
  place: Place,
): Breach | undefined {
  return shutoffBreachInMain(main, shutoffHead, place) ?? shutoffBreachInRiser(riser, shutoffHead, place);
}

export function shutoffBreachInRiser(
  riser: Riser,
  shutoffHead: Metres,
  { limits }: Place,
): Breach | undefined {
  return breachOf(shutoffHead, limits['pipe-pressure'].warn, 'warn', riser.headLimit);
}

export function shutoffBreachInMain(
  main: Main,
  shutoffHead: Metres,
  { borehole, limits }: Place,
): Breach | undefined {
  const head = shutoffHead - borehole.staticLevel - main.lowestPoint.elevation;
  return breachOf(head, limits['pipe-pressure'].warn, 'warn', main.headLimit);
}

/** A pipe that fails at its working pressure needs no warning about a higher one. */
export function shutoffRule(station: Waterworks): Finding | undefined {
  if (station.type === 'progressive-cavity') return undefined;
  const {
    place,
    shutoffHead,
    system: { main, riser },
  } = station;
  const breach = shutoffBreach(main, riser, shutoffHead, place);
  if (!breach || (mainPressureRule(station) ?? riserPressureRule(station))) return undefined;
  const inMain = shutoffBreachInMain(main, shutoffHead, place);
  const lead = say`Against a closed valve, the pressure ${inMain ? where(main.lowestPoint) : 'at the foot of the riser'} would reach`;
  const remedy = say`Fit the relief valve that is on the bill, or choose a higher pressure class.`;
  return pressureFinding('pipe-pressure', breach, place, lead, inMain ? main.pipe : riser.pipe, remedy);
}

export function surgeBandOf(main: Pick<Main, 'pipe'>, { limits }: Conditions): Band {
  return main.pipe.material === 'pvc' ? limits.surge.failPvc : limits.surge.fail;
}

export function upSurgeRule({ place, system: { main }, running }: Waterworks): Finding | undefined {
  if (!running || main.headLimit === 0) return undefined;
  const { head, point } = running.pressures.upSurge;
  const breach = breachOf(head, surgeBandOf(main, place), 'fail', main.headLimit);
  if (!breach) return undefined;
  const lead = say`When the pump stops, surge takes the pressure ${where(point)} to`;
  const remedy = say`Choose a higher pressure class or a wider main, or stop the flow more slowly.`;
  return pressureFinding('surge', breach, place, lead, main.pipe, remedy);
}

export function downSurgeRule({ place, running }: Waterworks): Finding | undefined {
  if (!running) return undefined;
  const { head, point } = running.pressures.downSurge;
  const breach = breachOf(-head, place.limits.surge.warn, 'warn');
  if (!breach) return undefined;
  const message = say`When the pump stops, the down-surge ${where(point)} goes ${figure(-head, 'head')} below atmospheric; past ${figure(breach.limit, 'head')} the water column may part.`;
  return findingOf(
    'surge',
    breach,
    'head',
    message,
    say`Fit an air valve there, choose a wider main, or stop the flow more slowly.`,
  );
}

export function velocityFinding(
  noun: string,
  fastest: MetresPerSecond,
  slowest: MetresPerSecond | undefined,
  { limits }: Conditions,
): Finding | undefined {
  const outside = (severity: Severity): Breach | undefined => {
    const { min, max } = limits.velocity[severity];
    return (
      breachOf(fastest, { min: -Infinity, max }, severity) ??
      breachOf(slowest ?? Infinity, { min, max: Infinity }, severity)
    );
  };
  const breach = outside('fail') ?? outside('warn');
  if (!breach) return undefined;
  const [velocity, limit] = [figure(breach.value, 'velocity'), figure(breach.limit, 'velocity')];
  const [message, remedy] = breach.isAbove
    ? [
        say`Water moves at ${velocity} in the ${noun}; above ${limit} it wastes head and makes surge severe.`,
        say`Choose a wider ${noun}.`,
      ]
    : [
        say`Water moves at ${velocity} in the ${noun}; below ${limit} silt can settle.`,
        say`Fit washouts at the low points and flush them, or choose a narrower ${noun}.`,
      ];
  return findingOf('velocity', breach, 'velocity', message, remedy);
}

export function mainVelocityRule({ place, running }: Waterworks): Finding | undefined {
  return running && velocityFinding('main', running.wet.inMain.velocity, running.dry.inMain.velocity, place);
}

/** Silt does not settle along an upright pipe, so only the upper limits apply. */
export function riserVelocityRule({ place, system: { riser }, running }: Waterworks): Finding | undefined {
  return (
    running &&
    velocityFinding(riser.noun, running.wet.flow / circleArea(riser.pipe.internalDiameter), undefined, place)
  );
}
