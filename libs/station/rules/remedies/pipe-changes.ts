import type { Pipe } from '#equipment';
import { exceeds } from '#numerics';
import { BAR, figure, type Metres, MILLIMETRE, type Pascals, type Phrase, say, type Seconds } from '#units';
import { pipesIn, standingAt } from '../../main.ts';
import type { PcSet, PlaceRequest } from '../../request.ts';
import { shutoffBreachInMain, shutoffBreachInRiser, shutoffLevelOf } from '../../shutoff.ts';
import type { Station } from '../../station.ts';
import type { Finding } from '../finding.ts';
import { riserChange, riserWithBore } from './borehole-changes.ts';
import { type Change, equipmentChange, type Lever, placeChange, type Typed } from './change.ts';

// Changes to the main and the riser.

const CLASSES: readonly Pascals[] = [6, 8, 10, 12.5, 16, 20, 25, 40, 64].map((bars) => bars * BAR);
const STRONGEST_PLASTIC: Pascals = 25 * BAR;
const STEEL_WALL: Metres = 4 * MILLIMETRE;
/** Pipes are made in sizes about this far apart. */
const SIZE_STEP = 1.22;
const NARROWEST_MAIN: Metres = 16 * MILLIMETRE;

function mainChange(of: string, says: Phrase, edit: (typed: Typed, pipe: Pipe) => Partial<Pipe>): Change {
  return equipmentChange<PcSet>(of, says, ({ main, mainSections }, typed) => {
    const changed = (pipe: Pipe): Pipe => ({ ...pipe, ...edit(typed, pipe) });
    return {
      main: changed(main),
      mainSections: mainSections?.map(({ pipe, length }) => ({ pipe: changed(pipe), length })),
    };
  });
}

const madeOf = (material: Pipe['material']): Partial<Pipe> => ({
  material,
  roughness: undefined,
  hazenWilliamsC: undefined,
});

/** A higher class has a thicker wall, and so more surge. */
function mainOfClass(wanted: Pascals, isSteel: boolean): Change {
  const rating = figure(wanted, 'pressure');
  const says = say`lay the main in ${isSteel ? 'steel ' : ''}pipe of the same bore, rated for at least ${rating}`;
  return mainChange('main class', says, (typed, { internalDiameter, externalDiameter, ...pipe }) => {
    const pressureLimit = Math.max(typed(rating), pipe.pressureLimit);
    if (isSteel && pipe.material !== 'steel')
      return { ...madeOf('steel'), pressureLimit, externalDiameter: internalDiameter + 2 * STEEL_WALL };
    const walls = ((externalDiameter - internalDiameter) * pressureLimit) / pipe.pressureLimit;
    return { pressureLimit, externalDiameter: internalDiameter + walls };
  });
}

function riserOfClass(wanted: Pascals, isSteel: boolean, noun: string): Change {
  const rating = figure(wanted, 'pressure');
  const says = say`choose a ${isSteel ? 'steel ' : ''}${noun} of the same bore, rated for at least ${rating}`;
  return riserChange('riser class', says, (typed, { material }) => ({
    ...(isSteel && material !== 'steel' && madeOf('steel')),
    pressureLimit: typed(rating),
  }));
}

/** The classes from the one that bears `strain` times what a pipe does. Plastic in hot water bears nothing. */
function classesFor(pipe: Pipe, strain: number): [rating: Pascals, isSteel: boolean][] {
  const isUnrated = !Number.isFinite(strain);
  const least = isUnrated ? pipe.pressureLimit : pipe.pressureLimit * Math.max(strain, 1.001);
  return CLASSES.filter((rating) => !exceeds(least, rating)).map((rating) => [
    rating,
    isUnrated || rating > STRONGEST_PLASTIC,
  ]);
}

function mainsFor(pipe: Pipe, strain: number): Change[] {
  return classesFor(pipe, strain).map(([rating, isSteel]) => mainOfClass(rating, isSteel));
}

function risersFor({ system: { riser } }: Station, strain: number): Change[] {
  return classesFor(riser.pipe, strain).map(([rating, isSteel]) => riserOfClass(rating, isSteel, riser.noun));
}

const strainOf = (value = 1, limit = 1): number => value / limit;

export const strongerMain: Lever = ({ system: { main }, running }, { code, value, limit }) => {
  const worst = code === 'surge' ? running?.pressures.upSurge : running?.pressures.working;
  const { pipe } = worst?.section ?? main.sectionAt[main.weakest];
  return mainsFor(pipe, strainOf(value?.value, limit?.value));
};

export const strongerRiser: Lever = (station, { value, limit }) =>
  risersFor(station, strainOf(value?.value, limit?.value));

/** Those that hold a centrifugal pump's shut-off head need no relief valve. */
function holdingShutoff(station: Station): Change[][] {
  if (station.type === 'progressive-cavity') return [];
  const { system, shutoffHead, place } = station;
  const inMain = shutoffBreachInMain(system.main, shutoffHead, place);
  const inRiser = shutoffBreachInRiser(system.riser, shutoffHead, place);
  const { pipe } = standingAt(system.main, shutoffLevelOf(shutoffHead, place)).section;
  const mains = inMain ? mainsFor(pipe, inMain.value / inMain.limit) : [];
  const risers = inRiser ? risersFor(station, inRiser.value / inRiser.limit) : [];
  return [0, 1, 2]
    .map((step) => [mains.at(step), risers.at(step)].filter((change) => change !== undefined))
    .filter(({ length }) => length > 0);
}

/** For a closed valve, against which either pipe or both may be too weak. */
export const strongerPipes: Lever = (station) => {
  const { main } = station.system;
  const [mains, risers] = [mainsFor(main.sectionAt[main.weakest].pipe, 1), risersFor(station, 1)];
  const steps = [0, 1, 2];
  const either = steps.flatMap((step) => [mains.at(step) ?? [], risers.at(step) ?? []].flat());
  const both = steps.flatMap((step) => (mains[step] && risers[step] ? [[mains[step], risers[step]]] : []));
  return [...either, ...both, ...holdingShutoff(station)];
};

/** The same pipe in another size, for each section that is narrower or else for each that is wider. */
function mainWithBore(wanted: Metres, isWider: boolean, { system }: Station): Change {
  const bore = figure(wanted, 'diameter');
  const says =
    system.main.sections.length > 1
      ? say`${isWider ? 'widen' : 'narrow'} the main to a bore of ${bore} wherever it is ${isWider ? 'less' : 'more'}`
      : say`${isWider ? 'widen' : 'narrow'} the main to a bore of ${bore}`;
  return mainChange('main size', says, (typed, { internalDiameter, externalDiameter }) => {
    const ratio = (isWider ? Math.max : Math.min)(1, typed(bore) / internalDiameter);
    return { internalDiameter: ratio * internalDiameter, externalDiameter: ratio * externalDiameter };
  });
}

const boresOf = ({ equipment }: Station): Metres[] =>
  pipesIn(equipment).map(({ internalDiameter }) => internalDiameter);

export const widerMain: Lever = (station) =>
  [1, 2, 3, 4].map((sizes) =>
    mainWithBore(Math.min(...boresOf(station)) * SIZE_STEP ** sizes, true, station),
  );

const isTooFast = ({ value, limit }: Finding): boolean => strainOf(value?.value, limit?.value) > 1;

export const whereTooFast =
  (lever: Lever): Lever =>
  (station, finding) =>
    isTooFast(finding) ? lever(station, finding) : [];

/** The bore that brings a velocity to its limit, and then further sizes, since the flow moves with the bore. */
function boresFor(bore: Metres, finding: Finding): Metres[] {
  const atLimit = bore * Math.sqrt(strainOf(finding.value?.value, finding.limit?.value));
  const direction = isTooFast(finding) ? 1 : -1;
  return [0.25, 1, 2, 3].map((sizes) => atLimit * SIZE_STEP ** (direction * sizes));
}

export const resizedMain: Lever = (station, finding) =>
  boresFor((isTooFast(finding) ? Math.min : Math.max)(...boresOf(station)), finding)
    .filter((bore) => bore >= NARROWEST_MAIN)
    .map((bore) => mainWithBore(bore, isTooFast(finding), station));

export const widerRiser: Lever = (station, finding) =>
  station.type === 'progressive-cavity'
    ? []
    : boresFor(station.equipment.riser.internalDiameter, finding).map((bore) => riserWithBore(bore, station));

function stoppingIn(time: Seconds): Change<PlaceRequest> {
  const stop = figure(time, 'seconds');
  const says = say`make the flow take at least ${stop} to stop, with a surge vessel or a soft stop`;
  return placeChange('stop', says, 'delivery', (typed) => ({ stopTime: typed(stop) }));
}

export const slowerStop: Lever = ({ place }) =>
  [5, 10, 20, 30, 60].filter((time) => time > place.delivery.stopTime).map(stoppingIn);
