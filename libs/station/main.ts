import type { Pipe } from '#equipment';
import {
  type Bore,
  circleArea,
  combineFittings,
  type Pipeline,
  type PipelineFlow,
  pressureHeadAt,
  type ProfilePoint,
  surgeHeadInSeries,
} from '#hydraulics';
import { last } from '#numerics';
import type { CubicMetresPerSecond, Metres, MetresPerSecond, Seconds } from '#units';
import type { Conditions } from './conditions.ts';
import type { Delivery } from './delivery.ts';
import { boreOf, headLimitOf, surgeBandOf, waveSpeedIn } from './pipework.ts';
import type { MainPipes, MainSection } from './request.ts';

/** A stretch of the main that is all of one pipe. */
export interface Section extends MainSection {
  readonly from: Metres;
  readonly bore: Bore;
  readonly waveSpeed: MetresPerSecond;
  /** The derated pressure limit, as a head. */
  readonly headLimit: Metres;
  /** The same for the pressure with surge. */
  readonly surgeLimit: Metres;
}

/** The pipes laid from the wellhead to the tank. Its profile has each joint twice, once for each pipe. */
export interface Main extends Pipeline {
  readonly pipes: MainPipes;
  readonly sections: readonly Section[];
  /** For each point of the profile. */
  readonly sectionAt: readonly Section[];
  readonly stopTime: Seconds;
  /** The index of the point that a shut outlet strains first. */
  readonly weakest: number;
  /** The highest level above the wellhead that standing water may have, and leave every point within its class. */
  readonly holdingLevel: Metres;
  readonly narrowestArea: number;
  readonly widestArea: number;
}

export interface HeadAtPoint {
  readonly head: Metres;
  readonly point: ProfilePoint;
  readonly section: Section;
}

/** The first two are where the pressure is highest for the pipe's class, and the last where it is lowest. */
export interface MainPressures {
  readonly working: HeadAtPoint;
  readonly upSurge: HeadAtPoint;
  readonly downSurge: HeadAtPoint;
}

/** The last section ends at the outlet, whatever rounding left of the given lengths. */
function sectionsOf(given: readonly MainSection[], whole: Metres, conditions: Conditions): Section[] {
  let from = 0;
  return given.map(({ pipe, length: wanted }, index) => {
    const length = index === given.length - 1 ? whole - from : Math.min(wanted, whole - from);
    const headLimit = headLimitOf(pipe, conditions);
    const section = {
      pipe,
      from,
      length,
      bore: boreOf(pipe, conditions),
      waveSpeed: waveSpeedIn(pipe, conditions),
      headLimit,
      surgeLimit: headLimit * surgeBandOf({ pipe }, conditions).max,
    };
    from += length;
    return section;
  });
}

function profileOf(
  points: readonly ProfilePoint[],
  sections: readonly Section[],
): Pick<Main, 'profile' | 'sectionAt'> {
  if (sections.length === 1) return { profile: points, sectionAt: points.map(() => sections[0]) };
  const profile: ProfilePoint[] = [];
  const sectionAt: Section[] = [];
  let current = 0;
  for (const point of points) {
    for (; current + 1 < sections.length && sections[current + 1].from < point.distance; current++) {
      const [before, distance] = [last(profile), sections[current + 1].from];
      const share = (distance - before.distance) / (point.distance - before.distance);
      const joint = { distance, elevation: before.elevation + share * (point.elevation - before.elevation) };
      profile.push(joint, joint);
      sectionAt.push(sections[current], sections[current + 1]);
    }
    profile.push(point);
    sectionAt.push(sections[current]);
  }
  return { profile, sectionAt };
}

export function layMain({ main, mainSections }: MainPipes, delivery: Delivery, conditions: Conditions): Main {
  const { length } = delivery;
  const sections = sectionsOf(mainSections ?? [{ pipe: main, length }], length, conditions);
  const { profile, sectionAt } = profileOf(delivery.points, sections);
  const levelAt = (index: number): Metres => profile[index].elevation + sectionAt[index].headLimit;
  let weakest = 0;
  for (let index = 1; index < profile.length; index++) if (levelAt(index) < levelAt(weakest)) weakest = index;
  const bores = sections.map(({ bore }) => bore.diameter);
  return {
    pipes: mainSections ? { main, mainSections } : { main },
    sections,
    sectionAt,
    bore: sections[0].bore,
    changes: sections.length > 1 ? sections.slice(1) : undefined,
    water: conditions.water,
    length,
    rise: delivery.rise,
    residualHead: delivery.residualHead,
    fittings: combineFittings(delivery.fittings, main.internalDiameter),
    profile,
    stopTime: delivery.stopTime,
    weakest,
    holdingLevel: levelAt(weakest),
    narrowestArea: circleArea(Math.min(...bores)),
    widestArea: circleArea(Math.max(...bores)),
  };
}

export function pipesIn({ main, mainSections }: MainPipes): Pipe[] {
  return mainSections ? [...new Set(mainSections.map(({ pipe }) => pipe))] : [main];
}

/** The surge at each point: whole at the wellhead, and tapering to nothing at the outlet. */
export function surgeAlong(main: Main, flow: CubicMetresPerSecond): (point: ProfilePoint) => Metres {
  const reaches = main.sections.map(({ length, waveSpeed, bore }) => ({
    length,
    waveSpeed,
    velocity: flow / circleArea(bore.diameter),
  }));
  const whole = surgeHeadInSeries(reaches, main.stopTime);
  return ({ distance }) => (whole > 0 ? whole * (1 - distance / main.length) : 0);
}

/** Stands for the limit of a pipe that has no rating, so that its share of any pressure is the highest. */
const NO_RATING: Metres = 1e-9;

/** The worst points of the main, over each of these flows. */
export function pressuresIn(main: Main, flows: readonly PipelineFlow[]): MainPressures {
  const { profile, sectionAt } = main;
  const at = (index: number, head: Metres): HeadAtPoint => ({
    head,
    point: profile[index],
    section: sectionAt[index],
  });
  let working = at(0, -Infinity);
  let upSurge = working;
  let downSurge = at(0, Infinity);
  let workingShare = -Infinity;
  let surgeShare = -Infinity;
  for (const flow of flows) {
    const surgeAt = surgeAlong(main, flow.flow);
    for (let index = 0; index < profile.length; index++) {
      const { headLimit, surgeLimit } = sectionAt[index];
      const head = pressureHeadAt(main, flow, index);
      const surge = surgeAt(profile[index]);
      const share = head / (headLimit || NO_RATING);
      const shareWithSurge = (head + surge) / (surgeLimit || NO_RATING);
      if (share > workingShare) [workingShare, working] = [share, at(index, head)];
      if (shareWithSurge > surgeShare) [surgeShare, upSurge] = [shareWithSurge, at(index, head + surge)];
      if (head - surge < downSurge.head) downSurge = at(index, head - surge);
    }
  }
  return { working, upSurge, downSurge };
}

/** The worst point for its class while the water stands still at a level above the wellhead. */
export function standingAt(main: Main, level: Metres): HeadAtPoint {
  const { profile, sectionAt } = main;
  const shareAt = (index: number): number =>
    (level - profile[index].elevation) / (sectionAt[index].headLimit || NO_RATING);
  let worst = 0;
  for (let index = 1; index < profile.length; index++) if (shareAt(index) > shareAt(worst)) worst = index;
  return { head: level - profile[worst].elevation, point: profile[worst], section: sectionAt[worst] };
}
