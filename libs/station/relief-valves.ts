import { ratedHeads } from '#equipment';
import type { Metres } from '#units';
import { shutoffBreach } from './rules/pipe-rules.ts';
import type { Waterworks } from './station.ts';

export interface ReliefValve {
  /** Along the main. */
  readonly distance: Metres;
  /** The pressure head by which it must be open. */
  readonly setting: Metres;
}

/** A valve set nearer than this to the working pressure weeps. */
const SEATING_MARGIN = 1.1;

/** The most head at the wellhead that the main there, the riser and a progressive-cavity body can all take. */
function mostWellheadHead(station: Waterworks): Metres {
  const { system, running, place } = station;
  const belowGround = running ? running.dry.head - running.dry.inMain.inletHead : place.borehole.staticLevel;
  const bodyLimit =
    station.type !== 'progressive-cavity'
      ? undefined
      : ratedHeads(station.equipment.combination.body, station.pumpSpeed);
  const pumpLimit = Math.min(system.riser.headLimit, bodyLimit?.highest ?? Infinity);
  return Math.max(0, Math.min(system.main.headLimit, pumpLimit - belowGround));
}

/** One at the wellhead serves, unless it would have to open in normal running to protect a low point. */
export function reliefValvesOf(station: Waterworks): ReliefValve[] {
  const { main, riser } = station.system;
  if (
    station.type !== 'progressive-cavity' &&
    !shutoffBreach(main, riser, station.shutoffHead, station.place)
  )
    return [];
  const atWellhead = { distance: 0, setting: mostWellheadHead(station) };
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
