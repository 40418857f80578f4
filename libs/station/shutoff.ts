import type { Metres } from '#units';
import type { Riser } from './downhole.ts';
import { type Main, standingAt } from './main.ts';
import type { Place } from './place.ts';
import { type Breach, breachOf } from './rules/finding.ts';

/** Against a closed valve there is no drawdown, and the wet season's level gives the most pressure. */
export function shutoffLevelOf(shutoffHead: Metres, { borehole }: Place): Metres {
  return shutoffHead - borehole.staticLevel;
}

export function shutoffBreachInRiser(
  riser: Riser,
  shutoffHead: Metres,
  { limits }: Place,
): Breach | undefined {
  return breachOf(shutoffHead, limits['pipe-pressure'].warn, 'warn', riser.headLimit);
}

export function shutoffBreachInMain(main: Main, shutoffHead: Metres, place: Place): Breach | undefined {
  const { head, section } = standingAt(main, shutoffLevelOf(shutoffHead, place));
  return breachOf(head, place.limits['pipe-pressure'].warn, 'warn', section.headLimit);
}

export function shutoffBreach(
  main: Main,
  riser: Riser,
  shutoffHead: Metres,
  place: Place,
): Breach | undefined {
  return shutoffBreachInMain(main, shutoffHead, place) ?? shutoffBreachInRiser(riser, shutoffHead, place);
}
