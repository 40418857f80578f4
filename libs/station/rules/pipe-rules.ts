import type { Pipe } from '#equipment';
import { circleArea, inletHeadFor, pressureHeadAt, pressureOf, vacuumHead } from '#hydraulics';
import { exceeds, memoizeWithin } from '#numerics';
import { figure, type Figure, type Metres, type MetresPerSecond, type Phrase, say } from '#units';
import { CORROSIVE_PH } from '../borehole.ts';
import { type Conditions, isSilenced } from '../conditions.ts';
import type { Band } from '../defaults/limits.ts';
import { standingAt } from '../main.ts';
import { canSiphon } from '../main-lines.ts';
import { surgeBandOf } from '../pipework.ts';
import type { Place } from '../place.ts';
import { canBeSet, type ReliefValve, reliefValvesOf, SEATING_MARGIN } from '../relief-valves.ts';
import { shutoffBreach, shutoffBreachInMain, shutoffLevelOf } from '../shutoff.ts';
import type { Waterworks } from '../station.ts';
import { type Breach, breachOf, type Finding, findingOf, type Severity } from './finding.ts';

function where({ distance }: { readonly distance: Metres }): Phrase {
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
  const { head, point, section } = running?.pressures.working ?? standingAt(main, inletHeadFor(main, 0));
  const breach = breachOf(head, place.limits['pipe-pressure'].fail, 'fail', section.headLimit);
  if (!breach) return undefined;
  // Past a crest, the dry season's smaller flow leaves the more pressure.
  const isWet =
    running && exceeds(head, pressureHeadAt(main, running.dry.inMain, main.profile.indexOf(point)));
  const lead = isWet
    ? say`In the wet season, the working pressure ${where(point)} is`
    : say`The working pressure ${where(point)} is`;
  const remedy = say`Choose a higher pressure class, or a wider main with less friction.`;
  return pressureFinding('pipe-pressure', breach, place, lead, section.pipe, remedy);
}

/** The wall bears most at the pump: what is inside, less the borehole's water outside, is the pump's head. */
export function riserPressureRule({ place, system: { riser }, running }: Waterworks): Finding | undefined {
  const breach =
    running &&
    breachOf(
      Math.max(running.dry.head, running.wet.head),
      place.limits['pipe-pressure'].fail,
      'fail',
      riser.headLimit,
    );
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

/** A pipe that fails at its working pressure needs no word about a higher one. */
export function reliefRule(station: Waterworks): Finding | undefined {
  const unsettable = station.running && reliefValvesOf(station).find((valve) => !canBeSet(valve));
  const finding = unsettable ? unsettableFinding(unsettable, station.place) : shutoffFinding(station);
  return finding && !(mainPressureRule(station) ?? riserPressureRule(station)) ? finding : undefined;
}

function unsettableFinding(valve: ReliefValve, place: Place): Finding {
  const [value, limit] = [pressure(valve.least, place), pressure(Math.max(0, valve.most), place)];
  const working = pressure(valve.least / SEATING_MARGIN, place);
  const at = valve.side === 'before' ? 'before the throttle' : where(valve);
  return {
    code: 'pipe-pressure',
    severity: 'fail',
    message: say`No relief valve can protect the pipes against a closed valve. The working pressure ${at} is ${working}, so one would weep unless set to ${value}, and the pipes need it open by ${limit}.`,
    remedy: say`Choose a higher pressure class.`,
    value,
    limit,
  };
}

export function shutoffFinding(station: Waterworks): Finding | undefined {
  const {
    place,
    shutoffHead,
    system: { main, riser },
  } = station;
  if (shutoffHead === undefined) return undefined;
  const breach = shutoffBreach(main, riser, shutoffHead, place);
  if (!breach) return undefined;
  const inMain =
    shutoffBreachInMain(main, shutoffHead, place) && standingAt(main, shutoffLevelOf(shutoffHead, place));
  const lead = say`Against a closed valve, the pressure ${inMain ? where(inMain.point) : 'at the foot of the riser'} would reach`;
  const remedy = say`Fit the relief valve that is on the bill, or choose a higher pressure class.`;
  return pressureFinding('pipe-pressure', breach, place, lead, inMain?.section.pipe ?? riser.pipe, remedy);
}

export function upSurgeRule({ place, running }: Waterworks): Finding | undefined {
  if (!running) return undefined;
  const { head, point, section } = running.pressures.upSurge;
  const breach =
    section.headLimit > 0 && breachOf(head, surgeBandOf(section, place), 'fail', section.headLimit);
  if (!breach) return undefined;
  const lead = say`When the pump stops, surge takes the pressure ${where(point)} to`;
  const remedy = say`Choose a higher pressure class or a wider main, or stop the flow more slowly.`;
  return pressureFinding('surge', breach, place, lead, section.pipe, remedy);
}

/** The water boils at its vacuum head, whatever limit is set. A warning that is turned off stays off. */
const downSurgeBandOf = memoizeWithin(({ limits, site }: Place): Band => {
  const { min, max } = limits.surge.warn;
  return { min, max: max < Infinity ? Math.min(max, vacuumHead(site.altitude, site.waterTemperature)) : max };
});

export function downSurgeBreach({ place, running }: Waterworks): Breach | undefined {
  return running && breachOf(-running.pressures.downSurge.head, downSurgeBandOf(place), 'warn');
}

export function downSurgeRule(station: Waterworks): Finding | undefined {
  const breach = downSurgeBreach(station);
  if (!breach || !station.running) return undefined;
  const { altitude, waterTemperature } = station.place.site;
  const vacuum = vacuumHead(altitude, waterTemperature);
  const lead = say`When the pump stops, the down-surge ${where(station.running.pressures.downSurge.point)}`;
  const [fall, limit] = [figure(breach.value, 'head'), figure(breach.limit, 'head')];
  const message = exceeds(breach.value, vacuum)
    ? say`${lead} would go ${fall} below atmospheric. At this site water boils at ${figure(vacuum, 'head')} below, so the water column parts there.`
    : say`${lead} goes ${fall} below atmospheric; past ${limit} the water column may part.`;
  const remedy = say`Fit the air valve that is on the bill there, choose a wider main, or stop the flow more slowly.`;
  return findingOf('surge', breach, 'head', message, remedy);
}

export function siphonRule({ place }: { readonly place: Place }): Finding | undefined {
  if (!canSiphon(place) || isSilenced('siphon', place)) return undefined;
  const fall = figure(-place.delivery.rise - place.borehole.staticLevel, 'length');
  return {
    code: 'siphon',
    severity: 'warn',
    message: say`The outlet is ${fall} below the water at rest, so the main can go on drawing by siphon when the pump stops.`,
    remedy: say`Fit the vacuum breaker that is on the bill, at the highest point of the main.`,
    value: fall,
  };
}

export function corrosionRule({ place, system: { main, riser } }: Waterworks): Finding | undefined {
  if (!place.borehole.isCorrosive || isSilenced('corrosive-water', place)) return undefined;
  const parts = [
    ...(riser.pipe.material === 'steel' ? [riser.noun] : []),
    ...(main.sections.some(({ pipe }) => pipe.material === 'steel') ? ['main'] : []),
  ].join(' and the ');
  if (!parts) return undefined;
  const [value, limit] = [figure(place.request.borehole.ph ?? 0, 'number'), figure(CORROSIVE_PH, 'number')];
  return {
    code: 'corrosive-water',
    severity: 'warn',
    message: say`The water has pH ${value}. Below ${limit} it will eat the galvanised steel of the ${parts} within a few years, and come out rusty.`,
    remedy: say`Use plastic or stainless steel for the ${parts}.`,
    value,
    limit,
  };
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
        say`Flush it through the washouts at its low points, or choose a narrower ${noun}.`,
      ];
  return findingOf('velocity', breach, 'velocity', message, remedy);
}

export function mainVelocityRule({ place, running, system: { main } }: Waterworks): Finding | undefined {
  if (!running) return undefined;
  const [fastest, slowest] = [
    running.wet.inMain.flow / main.narrowestArea,
    running.dry.inMain.flow / main.widestArea,
  ];
  return velocityFinding('main', fastest, slowest, place);
}

/** Silt does not settle along an upright pipe, so only the upper limits apply. */
export function riserVelocityRule({ place, system: { riser }, running }: Waterworks): Finding | undefined {
  return (
    running &&
    velocityFinding(riser.noun, running.wet.flow / circleArea(riser.pipe.internalDiameter), undefined, place)
  );
}
