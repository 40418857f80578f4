import { ratedHeads } from '#equipment';
import type { Metres } from '#units';
import { shutoffBreach, shutoffBreachInMain, shutoffBreachInRiser } from './rules/pipe-rules.ts';
import type { Waterworks } from './station.ts';
import { throttleLoss } from './system-curve.ts';

export interface ReliefValve {
  /** Along the main. */
  readonly distance: Metres;
  /** The pressure head by which it must be open. */
  readonly setting: Metres;
  /** Of the throttle valve, at a wellhead that has one. */
  readonly side?: 'before' | 'after';
}

/** A valve set nearer than this to the working pressure weeps. */
const SEATING_MARGIN = 1.1;

/** What the pump's head loses on the way up to the wellhead. */
function headBelowGround({ system, running, place }: Waterworks): Metres {
  if (!running) return place.borehole.staticLevel;
  return running.dry.head - running.dry.inMain.inletHead - throttleLoss(system, running.dry.flow);
}

/** The most head at the wellhead that the main there, the riser and a progressive-cavity body can all take. */
function mostWellheadHead(station: Waterworks): Metres {
  const { system } = station;
  const bodyLimit =
    station.type !== 'progressive-cavity'
      ? undefined
      : ratedHeads(station.equipment.combination.body, station.pumpSpeed);
  const pumpLimit = Math.min(system.riser.headLimit, bodyLimit?.highest ?? Infinity);
  return Math.max(0, Math.min(system.main.headLimit, pumpLimit - headBelowGround(station)));
}

/** One at the wellhead serves, unless it would have to open in normal running to protect a low point. */
function valvesOnMain(station: Waterworks, mostAtWellhead: Metres): ReliefValve[] {
  const { main } = station.system;
  const atWellhead = { distance: 0, setting: mostAtWellhead };
  const forLowPoint = main.headLimit + main.lowestPoint.elevation;
  const working = station.running?.wet.inMain.inletHead ?? 0;
  if (forLowPoint >= atWellhead.setting) return [atWellhead];
  if (forLowPoint > SEATING_MARGIN * working) return [{ distance: 0, setting: forLowPoint }];
  const atLowPoint = { distance: main.lowestPoint.distance, setting: main.headLimit };
  const isWellheadSafe =
    station.type !== 'progressive-cavity' &&
    station.shutoffHead - station.place.borehole.staticLevel <= atWellhead.setting;
  return isWellheadSafe ? [atLowPoint] : [atWellhead, atLowPoint];
}

export function reliefValvesOf(station: Waterworks): ReliefValve[] {
  if (station.type === 'progressive-cavity') return valvesOnMain(station, mostWellheadHead(station));
  const {
    system: { main, riser, throttle },
    shutoffHead,
    place,
  } = station;
  if (!throttle)
    return shutoffBreach(main, riser, shutoffHead, place)
      ? valvesOnMain(station, mostWellheadHead(station))
      : [];
  // A throttle parts the riser from the main, so each needs its own.
  const forRiser: ReliefValve = {
    distance: 0,
    setting: Math.max(0, riser.headLimit - headBelowGround(station)),
    side: 'before',
  };
  const forMain = shutoffBreachInMain(main, shutoffHead, place) ? valvesOnMain(station, main.headLimit) : [];
  return [
    ...(shutoffBreachInRiser(riser, shutoffHead, place) ? [forRiser] : []),
    ...forMain.map((valve): ReliefValve => ({ ...valve, side: 'after' })),
  ];
}
