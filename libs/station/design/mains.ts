import type { Pipe } from '#equipment';
import { circleArea, flowThrough, inletHeadFor } from '#hydraulics';
import { distinctSorted, findRoot, firstWhere, memoizeBriefly, memoizeWithin, sumOf } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { type Main, pressuresIn } from '../main.ts';
import { mainLines, wellheadLines } from '../main-lines.ts';
import type { Place } from '../place.ts';
import type { MainPipes } from '../request.ts';
import { allowedYield, costOf, type Site, SLACK } from './site.ts';
import { classesOf, steppedMainsOf } from './stepped-mains.ts';

/** A main that can carry the least flow. */
export interface MainChoice {
  readonly main: Main;
  /** With whatever else costs the same for every pump. */
  readonly cost: number;
  readonly headAtLeastFlow: Metres;
  /** Outside these flows, its velocity or pressure fails in any season, or the borehole's yield does. */
  readonly leastFlow: CubicMetresPerSecond;
  readonly mostFlow: CubicMetresPerSecond;
  /** The head at the wellhead, at the start of a band of flow. */
  headIn(band: number): Metres;
}

/** Flows are cut into bands of one ratio, the same for every pump, so that all share what is known of the pipes. */
const BAND_WIDTH = Math.log(1.005);

export const bandOf = (flow: CubicMetresPerSecond): number =>
  Math.floor(Math.log(Math.max(flow, 1e-12)) / BAND_WIDTH);

export const startOf = (band: number): CubicMetresPerSecond => Math.exp(band * BAND_WIDTH);

interface Priced extends Pick<MainChoice, 'main' | 'cost' | 'headIn'> {
  /** Weighted by length. */
  readonly meanBore: Metres;
}

/** For each pipe, the main that is all of it, and the cheaper ones that step down from it. */
const mainsFromOf = memoizeWithin(({ place, mainPipes }: Site) => {
  const classesUpTo = new Map<Pipe, Pipe[]>();
  for (const classes of classesOf(mainPipes, place))
    classes.forEach((pipe, rank) => classesUpTo.set(pipe, classes.slice(0, rank + 1)));
  const price = (pipes: MainPipes): Priced => {
    const main = place.mainOf(pipes);
    return {
      main,
      cost: costOf([...wellheadLines(main, place), ...mainLines(main, place)], place),
      headIn: memoizeBriefly((band: number) => inletHeadFor(main, startOf(band))),
      meanBore: main.changes
        ? sumOf(main.sections, ({ bore, length }) => bore.diameter * length) / main.length
        : main.bore.diameter,
    };
  };
  return memoizeBriefly((pipe: Pipe): Priced[] => {
    const whole = price({ main: pipe });
    const stepped = steppedMainsOf(classesUpTo.get(pipe) ?? [], place).map((mainSections) =>
      price({ main: mainSections[0].pipe, mainSections }),
    );
    return [whole, ...stepped.filter(({ cost }) => cost < whole.cost)];
  });
});

/**
 * The share by which the main is past its pressure limits, at the least. Behind a crest the true pressure
 * can fall as the flow rises, so this takes only the pressures that cannot.
 */
function leastOverpressure(main: Main, flow: CubicMetresPerSecond, { limits }: Place): number {
  const inMain = flowThrough(main, flow);
  const { working, upSurge } = pressuresIn(main, [{ ...inMain, inletHead: inMain.headForOutlet }]);
  const share = Math.max(
    working.head / working.section.headLimit,
    inMain.inletHead / main.sections[0].headLimit,
  );
  return (
    Math.max(share / limits['pipe-pressure'].fail.max, upSurge.head / upSurge.section.surgeLimit) - SLACK
  );
}

/** The flows that a station may have, whatever its main. */
export interface FlowLimits {
  readonly leastFlow: CubicMetresPerSecond;
  readonly mostDryFlow: CubicMetresPerSecond;
}

function choiceOf(
  { main, cost, headIn, meanBore }: Priced,
  { leastFlow: demanded, mostDryFlow }: FlowLimits,
  commonCost: number,
  place: Place,
): (MainChoice & Priced) | undefined {
  const { min, max } = place.limits.velocity.fail;
  const leastFlow = Math.max(demanded, (min * main.widestArea) / SLACK);
  let mostFlow = Math.min(allowedYield(place), max * main.narrowestArea) * SLACK;
  if (Math.min(mostFlow, mostDryFlow) < leastFlow) return undefined;
  const overpressure = (flow: number): number => leastOverpressure(main, flow, place);
  const atMostFlow = overpressure(mostFlow);
  if (atMostFlow > 0) {
    const atLeastFlow = overpressure(leastFlow);
    if (!(atLeastFlow <= 0)) return undefined;
    mostFlow = findRoot(overpressure, leastFlow, mostFlow, atLeastFlow, atMostFlow) * SLACK;
  }
  const headAtLeastFlow = inletHeadFor(main, demanded);
  return { main, cost: commonCost + cost, headAtLeastFlow, leastFlow, mostFlow, headIn, meanBore };
}

/** Whether a main is nowhere narrower or rougher than another, so that it has no more friction at any flow. */
function isNoHarder(main: Main, other: Main): boolean {
  for (const { from, length, bore } of main.sections) {
    for (const theirs of other.sections) {
      if (theirs.from > from && theirs.from >= from + length) break;
      if (theirs.from < from && theirs.from + theirs.length <= from) continue;
      const { diameter, roughness, hazenWilliamsC = 0 } = theirs.bore;
      if (
        bore.diameter < diameter ||
        bore.roughness > roughness ||
        (bore.hazenWilliamsC ?? 0) < hazenWilliamsC
      )
        return false;
    }
  }
  return true;
}

/** Mains, cheapest first. */
export class MainList {
  private readonly easier: number[] = [];
  private readonly narrowestFirst: number[] = [];

  constructor(readonly mains: readonly (MainChoice & Priced)[]) {}

  /** The place in the list of the narrowest cheaper main that has no more friction at any flow, or −1. */
  easierThan(position: number): number {
    const { mains, easier, narrowestFirst } = this;
    while (easier.length <= position) {
      const { main, meanBore } = mains[easier.length];
      const start = firstWhere(narrowestFirst, (other) => mains[other].meanBore >= meanBore);
      let at = start;
      while (at < narrowestFirst.length && !isNoHarder(mains[narrowestFirst[at]].main, main)) at++;
      const found = narrowestFirst[at] ?? -1;
      narrowestFirst.splice(start, 0, easier.length);
      easier.push(found);
    }
    return easier[position];
  }

  /** At a band's start: the mains that ask for less head than any cheaper one, cheapest first. */
  readonly frontierIn = memoizeBriefly((band: number): { heads: Metres[]; costs: number[] } => {
    const flow = startOf(band);
    const [heads, costs]: number[][] = [[], []];
    const isMatched = new Uint8Array(this.mains.length);
    this.mains.forEach(({ cost, mostFlow, headIn }, position) => {
      const isBeaten = isMatched[this.easierThan(position)] === 1;
      if (!isBeaten && mostFlow < flow) return;
      isMatched[position] = 1;
      const head = isBeaten ? Infinity : headIn(band);
      if (head >= (heads.at(-1) ?? Infinity)) return;
      heads.push(head);
      costs.push(cost);
    });
    return { heads, costs };
  });
}

export interface Mains {
  readonly all: MainList;
  /** Those that hold standing water at this level above the wellhead. */
  holding(level: Metres): MainList;
}

/** Every main that could pass at a place with these limits. `commonCost` is what every station pays alike. */
export function mainsOf(
  site: Site,
  pipes: readonly Pipe[],
  flows: FlowLimits,
  commonCost: number,
  place: Place,
): Mains {
  const { min, max } = place.limits.velocity.fail;
  const mostFlow = Math.min(allowedYield(place) * SLACK, flows.mostDryFlow);
  const mains = pipes
    // A pipe that is the wrong size by itself is as wrong at the head of a stepped main.
    .filter(({ internalDiameter }) => {
      const area = circleArea(internalDiameter);
      return flows.leastFlow <= Math.min(mostFlow, max * area * SLACK) && min * area <= mostFlow * SLACK;
    })
    .flatMap((pipe) => mainsFromOf(site)(pipe))
    .flatMap((priced) => choiceOf(priced, flows, commonCost, place) ?? [])
    .sort((first, second) => first.cost - second.cost);
  const share = place.limits['pipe-pressure'].warn.max;
  const levelOf = ({ main: { holdingLevel, profile, sectionAt } }: MainChoice): Metres =>
    share === 1
      ? holdingLevel
      : Math.min(...profile.map(({ elevation }, index) => elevation + share * sectionAt[index].headLimit));
  const all = new MainList(mains);
  const levels = distinctSorted(mains.map(levelOf));
  const from = memoizeBriefly((rank: number) =>
    rank === 0 ? all : new MainList(mains.filter((choice) => levelOf(choice) >= levels[rank])),
  );
  return { all, holding: (level) => from(firstWhere(levels, (held) => held + 1e-6 >= level)) };
}
