import { memoizeWithin } from '#numerics';
import { HOURS_A_YEAR } from '#solar';
import type { CubicMetres } from '#units';
import type { Place } from '../../place.ts';
import { patternOf } from '../../storage/pattern.ts';
import { fairDayVolumeFor, type Storage, storageChoices } from '../../storage/tanks.ts';
import { Balance } from './balance.ts';
import { sunlightOf } from './sunlight.ts';

/** What a place asks of every solar station. */
export interface Need {
  readonly dailyVolume: CubicMetres;
  readonly hourly: Float64Array;
  /** Smallest first. */
  readonly storages: readonly Storage[];
  /** Built when a tank or an array first has to be chosen. */
  balance(): Balance;
}

const drawOffOf = memoizeWithin((place: Place): Pick<Need, 'hourly' | 'balance'> => {
  const { dailyVolume = 0 } = place.demand;
  const pattern = patternOf(place);
  const hourly = new Float64Array(HOURS_A_YEAR);
  for (let hour = 0; hour < HOURS_A_YEAR; hour++) hourly[hour] = dailyVolume * pattern[hour % 24];
  let balance: Balance | undefined;
  return {
    hourly,
    balance: () =>
      (balance ??= new Balance(
        hourly,
        sunlightOf(place).weather.map(({ hour }) => hour),
        sunlightOf(place).irradiation,
      )),
  };
});

/** There is none where a check only asks what the pump gives. */
export const needOf = memoizeWithin((place: Place): Need | null => {
  const { dailyVolume } = place.demand;
  if (dailyVolume === undefined) return null;
  const drawOff = drawOffOf(place.origin ?? place);
  const least = Math.max(fairDayVolumeFor(dailyVolume, place), place.leastSolarDays * dailyVolume);
  const { volume, count } = place.request.storage ?? {};
  const most = volume === undefined && !count ? Math.max(least, place.storage.mostDays * dailyVolume) : least;
  return { dailyVolume, ...drawOff, storages: storageChoices(least, most, place) };
});

/** The mean shortfall of a day that the worst month may have. */
export function allowedShortfall({ demand, limits }: Place): CubicMetres {
  return (demand.dailyVolume ?? 0) * limits['solar-shortfall'].fail.max;
}
