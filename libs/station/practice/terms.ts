import type { Metres } from '#units';
import type { Band, LimitedRule } from '../defaults/limits.ts';
import type { Limits } from '../limits.ts';
import type { Place } from '../place.ts';
import type { Supply } from '../request.ts';
import type { Waterworks } from '../station.ts';

/** What a search must keep to, in the forms that its bounds can use. */
export interface Terms {
  limits: Limits;
  /** Over the motor's rating. With none, arrays are tried up to the request's own largest. */
  mostArrayRatio: number;
  leastSolarDays: number;
  /** By which the water may fall with nothing failing but the hours or the shortfall. */
  waterFall: Metres;
  /** Water that is wanted above the pump, and the gap that is wanted below it. */
  cover: Metres;
  sump: Metres;
  /** That riser and main may lose, for the pump's head and their length together. */
  mostFriction: (head: Metres, length: Metres) => Metres;
  holdsShutoff: boolean;
  staysOnCurve: boolean;
  mayRegulate: boolean;
  allowsSteelRiser: boolean;
  allowsSteelMain: boolean;
}

/** Something that a design keeps to where it can. */
export interface Constraint {
  readonly name: string;
  /** Those that it can bind. */
  readonly supplies: readonly Supply[];
  impose(terms: Terms): void;
  /** Absent where the terms alone enforce it. A solar pump with no array yet keeps whatever depends on one. */
  isKeptBy?(station: Waterworks): boolean;
}

export function tighten(terms: Terms, code: LimitedRule, band: Partial<Band>): void {
  const rule = terms.limits[code];
  const { min = -Infinity, max = Infinity } = band;
  const fail = { min: Math.max(rule.fail.min, min), max: Math.min(rule.fail.max, max) };
  terms.limits = { ...terms.limits, [code]: { ...rule, fail } };
}

/** The check's own terms, with these constraints on top. */
export function termsOf(constraints: readonly Constraint[], { limits, parameters }: Place): Terms {
  const terms: Terms = {
    limits,
    mostArrayRatio: Infinity,
    leastSolarDays: 0,
    waterFall: 0,
    cover: parameters.designSubmergence,
    sump: 0,
    mostFriction: () => Infinity,
    holdsShutoff: false,
    staysOnCurve: false,
    mayRegulate: true,
    allowsSteelRiser: true,
    allowsSteelMain: true,
  };
  for (const constraint of constraints) constraint.impose(terms);
  return terms;
}

/** The place in which a margin is a limit, so that the rules, and the choice of generator, array and tank, keep it. */
export function placeUnder({ limits, mostArrayRatio, leastSolarDays }: Terms, place: Place): Place {
  const largestArrayRatio = mostArrayRatio < Infinity ? mostArrayRatio : place.parameters.largestArrayRatio;
  const parameters = { ...place.parameters, largestArrayRatio };
  return { ...place, limits, parameters, leastSolarDays, origin: place, memos: new Map() };
}
