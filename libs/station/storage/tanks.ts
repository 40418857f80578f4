import { allowanceLine, type BillLine, componentLine, ownershipCost } from '#economics';
import type { Tank } from '#equipment';
import { exceeds, frontierOf, memoizeBriefly, memoizeWithin, sumOf, unitsToCover } from '#numerics';
import { type CubicMetres, figure, HOUR, say } from '#units';
import type { Place } from '../place.ts';
import { balancingShare, patternOf } from './pattern.ts';

/** Tanks of one kind to buy, or with no `bought` a tank that is already there. */
export interface Storage {
  readonly volume: CubicMetres;
  readonly bought?: { readonly tank: Tank; readonly count: number };
  /** Over the life cycle. */
  readonly cost: number;
}

/** More than this are put side by side only where no larger tank is offered. */
const MOST_TANKS_ABREAST = 4;
/** Keeps a list short where the tanks are tiny beside the demand. */
const MOST_COUNTS = 200;

/** A fair day's solar pumping, as steady pumping. */
const SOLAR_DAY = { start: 8.5 * HOUR, duration: 7 * HOUR };

function towerLines(volume: CubicMetres, { request, economics }: Place): BillLine[] {
  const height = request.storage?.towerHeight;
  if (!height) return [];
  const price = height * (economics.towerPricePerMetre + economics.towerPricePerMetreAndCubicMetre * volume);
  const description = say`Tower ${figure(height, 'length')} high for ${figure(volume, 'volume')}, with its ladder and footings`;
  return [allowanceLine('tower', description, price, economics.mainLife, true)];
}

export function storageLines({ bought }: Pick<Storage, 'bought'>, place: Place): BillLine[] {
  const { economics, exchange } = place;
  if (!bought) return [];
  const volume = bought.count * bought.tank.volume;
  return [
    { ...componentLine('tank', bought.tank, economics.tankLife, exchange), quantity: bought.count },
    allowanceLine(
      'tank-base',
      say`Base and pipework for ${figure(volume, 'volume')} of storage`,
      economics.tankBasePrice * bought.count + economics.tankBasePricePerCubicMetre * volume,
      economics.mainLife,
      true,
    ),
    ...towerLines(volume, place),
  ];
}

function buy(tank: Tank, count: number, place: Place): Storage {
  const bought = { tank, count };
  const cost = sumOf(storageLines({ bought }, place), (line) => ownershipCost(line, place.discounting));
  return { volume: count * tank.volume, bought, cost };
}

/**
 * What may be built, from the cheapest that holds `least` to the cheapest that holds `most`. Each is larger and
 * dearer than the one before. A request that settles the tank leaves only that one.
 */
export function storageChoices(least: CubicMetres, most: CubicMetres, place: Place): Storage[] {
  const { volume, tank: wanted, count: wantedCount } = place.request.storage ?? {};
  if (volume !== undefined) return [{ volume, cost: 0 }];
  if (wanted && wantedCount) return [buy(wanted, wantedCount, place)];
  const tanks = wanted ? [wanted] : place.tanks;
  const largest = Math.max(...tanks.map((tank) => tank.volume));
  const all = tanks.flatMap((tank) => {
    const fewest = Math.max(1, unitsToCover(least, tank.volume));
    const enough = Math.max(fewest, unitsToCover(most, tank.volume));
    const allowed = tank.volume === largest ? enough : Math.min(enough, MOST_TANKS_ABREAST);
    const step = Math.ceil((allowed - fewest + 1) / MOST_COUNTS);
    const length = allowed < fewest ? 0 : Math.ceil((allowed - fewest) / step) + 1;
    return Array.from({ length }, (_, index) => buy(tank, fewest + index * step, place));
  });
  const choices = frontierOf(
    all,
    ({ cost }) => cost,
    (choice) => choice.volume,
  );
  return choices.slice(0, choices.findIndex((choice) => !exceeds(most, choice.volume)) + 1);
}

const steadyShareOf = memoizeWithin(
  (place: Place) =>
    balancingShare(patternOf(place), place.storage.pumpingStart, place.demand.pumpingTime) +
    place.storage.reserve,
);

const daysAskedIn = ({ request }: Place): number => request.storage?.days ?? 0;

/** What evens out the pumping hours and the demand's pattern, with the reserve, or the days that were asked for. */
export function steadyVolumeFor(dailyVolume: CubicMetres, place: Place): CubicMetres {
  return dailyVolume * Math.max(steadyShareOf(place), daysAskedIn(place));
}

const fairDayShareOf = memoizeWithin(
  (place: Place) =>
    balancingShare(patternOf(place), SOLAR_DAY.start, SOLAR_DAY.duration) + place.storage.reserve,
);

/** What carries a solar station through a fair day, with the same reserve. Dull days may ask for more. */
export function fairDayVolumeFor(dailyVolume: CubicMetres, place: Place): CubicMetres {
  return dailyVolume * Math.max(fairDayShareOf(place), daysAskedIn(place));
}

const steadyChoiceOf = memoizeWithin((place: Place) =>
  memoizeBriefly((needed: CubicMetres) => storageChoices(needed, needed, place)[0]),
);

/** The tank of a station that can pump at any hour. There is none unless the request has `storage`. */
export function steadyStorage(dailyVolume: CubicMetres, place: Place): Storage | undefined {
  return place.request.storage && steadyChoiceOf(place)(steadyVolumeFor(dailyVolume, place));
}
