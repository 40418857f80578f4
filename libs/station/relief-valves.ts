import { pressureHeadAt } from '#hydraulics';
import { exceeds } from '#numerics';
import type { CubicMetresPerSecond, Metres, Ratio } from '#units';
import type { Place } from './place.ts';
import { shutoffBreach, shutoffBreachInMain, shutoffBreachInRiser, shutoffLevelOf } from './shutoff.ts';
import type { Waterworks } from './station.ts';
import { type Duty, dutyAt, throttleLoss } from './system-curve.ts';

/** Its pressures are heads at its own place. */
export interface ReliefValve {
  /** Along the main. */
  readonly distance: Metres;
  /** By which it must be open. */
  readonly setting: Metres;
  /** Set any lower, it would weep in normal running. */
  readonly least: Metres;
  /** Set any higher, it would leave a pipe above its class. */
  readonly most: Metres;
  /** All that the pump gives, in the season when it gives most. */
  readonly flow: CubicMetresPerSecond;
  /** Of the throttle valve, at a wellhead that has one. */
  readonly side?: 'before' | 'after';
}

/** A valve is set at least this many times the highest working pressure at its place. */
export const SEATING_MARGIN: Ratio = 1.15;

export function canBeSet({ least, most }: Pick<ReliefValve, 'least' | 'most'>): boolean {
  return !exceeds(least, most);
}

/** A request that lets a pipe work above its class lets a relief valve be set there too. */
export function reliefShareOf({ limits }: Place): Ratio {
  return Math.max(1, limits['pipe-pressure'].fail.max);
}

/** With no operating point, the water stands in a full main. */
function dutiesOf({ running, system }: Waterworks): Duty[] {
  return running ? [running.dry, running.wet] : [dutyAt(system, 0, 'wet')];
}

/** What the pump's head loses on the way up to the wellhead, in the dry season. */
function headBelowGround(station: Waterworks): Metres {
  const [{ head, inMain, flow }] = dutiesOf(station);
  return head - inMain.inletHead - throttleLoss(station.system, flow);
}

function mostForRiser(station: Waterworks): Metres {
  return reliefShareOf(station.place) * station.system.riser.headLimit - headBelowGround(station);
}

/** The most at a point that keeps the whole main within its class. Upstream, the flow to the valve adds its friction. */
function mostForMain(station: Waterworks, index: number): Metres {
  const { profile, sectionAt } = station.system.main;
  const { frictionTo } = station.running?.wet.inMain ?? dutiesOf(station)[0].inMain;
  const share = reliefShareOf(station.place);
  let level = Infinity;
  for (let other = 0; other < profile.length; other++) {
    const friction = Math.max(0, frictionTo[index] - frictionTo[other]);
    level = Math.min(level, profile[other].elevation + share * sectionAt[other].headLimit - friction);
  }
  return level - profile[index].elevation;
}

/** A positive-displacement pump's rating lowers the setting too, as far as the valve can still seat. */
function mostForBody(station: Waterworks): Metres {
  return station.ratedHead === undefined ? Infinity : station.ratedHead - headBelowGround(station);
}

function valveAt(station: Waterworks, index: number, most: Metres, side?: ReliefValve['side']): ReliefValve {
  const { system } = station;
  const duties = dutiesOf(station);
  const isBefore = side === 'before';
  const working = duties.map(
    ({ inMain, flow }) =>
      pressureHeadAt(system.main, inMain, index) + (isBefore ? throttleLoss(system, flow) : 0),
  );
  const least = SEATING_MARGIN * Math.max(...working);
  const preferred = index === 0 ? Math.max(least, mostForBody(station)) : Infinity;
  return {
    distance: system.main.profile[index].distance,
    setting: Math.max(0, Math.min(most, preferred)),
    least,
    most,
    flow: Math.max(...duties.map((duty) => (isBefore ? duty : duty.inMain).flow)),
    side,
  };
}

/** One at the wellhead serves, unless it would have to open in normal running to protect a low point. */
function valvesOnMain(station: Waterworks, forRiser: Metres, side?: 'after'): ReliefValve[] {
  const { main } = station.system;
  const alone = valveAt(station, 0, Math.min(forRiser, mostForMain(station, 0)), side);
  if (canBeSet(alone) || main.weakest === 0) return [alone];
  const atWeakest = valveAt(station, main.weakest, mostForMain(station, main.weakest), side);
  if (!canBeSet(atWeakest)) return [alone];
  const most = Math.min(forRiser, reliefShareOf(station.place) * main.sections[0].headLimit);
  const isWellheadSafe =
    station.shutoffHead !== undefined && shutoffLevelOf(station.shutoffHead, station.place) <= most;
  return isWellheadSafe ? [atWeakest] : [valveAt(station, 0, most, side), atWeakest];
}

export function reliefValvesOf(station: Waterworks): ReliefValve[] {
  const {
    system: { main, riser, throttle },
    shutoffHead,
    place,
  } = station;
  if (shutoffHead === undefined) return valvesOnMain(station, mostForRiser(station));
  if (!throttle)
    return shutoffBreach(main, riser, shutoffHead, place) ? valvesOnMain(station, mostForRiser(station)) : [];
  // A throttle parts the riser from the main, so each needs its own.
  return [
    ...(shutoffBreachInRiser(riser, shutoffHead, place)
      ? [valveAt(station, 0, mostForRiser(station), 'before')]
      : []),
    ...(shutoffBreachInMain(main, shutoffHead, place) ? valvesOnMain(station, Infinity, 'after') : []),
  ];
}
