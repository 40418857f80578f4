import { unitsToCover } from '#numerics';
import { atLeast, atMost, type CubicMetres, figure, HOUR, type Metres, say, type Seconds } from '#units';
import type { Place } from '../../place.ts';
import type { PlaceRequest, SubmersibleSet } from '../../request.ts';
import { storageOf } from '../../storage/of-station.ts';
import { flowInMain } from '../../system-curve.ts';
import { type Change, equipmentChange, lastResort, type Lever, placeChange } from './change.ts';

// Changes to what is asked of the station.

/** The most that a request may give. */
const MOST_IN_PARALLEL = 20;
/** The least that a request may give. */
const LEAST_DAILY_VOLUME: CubicMetres = 0.01;

/** In whole half hours, as far as the supply is there. */
export function pumpingFor(time: Seconds, { request, demand }: Place): Change<PlaceRequest> {
  const hours = atMost(Math.min(demand.suppliedTime, (HOUR / 2) * unitsToCover(time, HOUR / 2)), 'dailyTime');
  if (request.demand?.flow === undefined)
    return placeChange('hours', say`pump for ${hours} a day`, 'demand', (typed) => ({
      pumpingHours: typed(hours),
    }));
  // A demand that is given as a flow would grow with the hours.
  const volume = figure(demand.dailyVolume ?? 0, 'dailyVolume');
  return placeChange('hours', say`spread the day's ${volume} over ${hours}`, 'demand', (typed) => ({
    flow: undefined,
    dailyVolume: typed(volume),
    pumpingHours: typed(hours),
  }));
}

/** With a `time`, it is pumped for that long. */
export function demandOf(most: CubicMetres, time?: Seconds): Change<PlaceRequest> {
  const volume = atMost(Math.max(most, 2 * LEAST_DAILY_VOLUME), 'dailyVolume');
  const hours = time === undefined ? undefined : atMost(time, 'dailyTime');
  const says = say`lower the demand to ${volume} a day${hours ? say`, pumped in ${hours}` : ''}, and find the rest from another source`;
  return lastResort({
    // It replaces any change to the hours, since it gives its own.
    of: 'hours',
    says,
    applyTo: (request, typed) => ({
      ...request,
      demand: {
        dailyVolume: typed(volume),
        pumpingHours: hours ? typed(hours) : request.demand?.pumpingHours,
        pattern: request.demand?.pattern,
      },
    }),
  });
}

export const longerHours: Lever = ({ place }, { value }) => {
  const needed = (value?.value ?? Infinity) / place.limits['demand-not-met'].fail.max;
  const { pumpingTime, suppliedTime } = place.demand;
  return needed > suppliedTime || pumpingTime >= suppliedTime
    ? []
    : [needed, 1.05 * needed].map((time) => pumpingFor(time, place));
};

export const lowerDemand: Lever = ({ type, place, running, system, equipment }) => {
  const { dailyVolume, pumpingTime, suppliedTime } = place.demand;
  if (!running || dailyVolume === undefined) return [];
  const isSunOnly = type === 'solar' && equipment.supply.type === 'solar';
  const time = isSunOnly || pumpingTime >= suppliedTime ? undefined : suppliedTime;
  const most = flowInMain(system, running.dry.flow) * suppliedTime;
  const shares = type === 'solar' ? [0.9, 0.8, 0.65, 0.5, 0.35, 0.2, 0.1, 0.03] : [0.99, 0.9];
  if (type !== 'solar' && most >= dailyVolume) return [];
  return shares.map((share) => demandOf(share * Math.min(most, dailyVolume), time));
};

export const anotherBorehole: Lever = ({ type, system: { pumps = 1 } }) =>
  [pumps + 1, pumps + 2]
    .filter((count) => type === 'submersible' && count <= MOST_IN_PARALLEL)
    .map((count) =>
      lastResort(
        equipmentChange<SubmersibleSet>(
          'boreholes',
          say`pump from ${String(count)} boreholes like this one, each with this pump`,
          () => ({ pumpsInParallel: count }),
        ),
      ),
    );

function firstStageOf(height: Metres): Change<PlaceRequest> {
  const rise = atMost(height, 'length');
  const says = say`lift the water in stages, the first to a tank ${rise} above the wellhead`;
  return lastResort(placeChange('rise', says, 'delivery', (typed) => ({ rise: typed(rise) })));
}

/** Less than this is not worth a second station. */
const LEAST_STAGED_RISE: Metres = 50;

/** Where a profile is given, the place of a tank on it is for the engineer to choose. */
function firstStagesAt({ delivery }: PlaceRequest): Change<PlaceRequest>[] {
  if (delivery.profile?.length || delivery.rise < LEAST_STAGED_RISE) return [];
  return [2, 3, 5].map((stages) => firstStageOf(delivery.rise / stages));
}

export const twoStages: Lever = ({ place }) => firstStagesAt(place.request);

export const largerTank: Lever = (station, { code, limit }) => {
  const [storage, { dailyVolume = 0 }] = [storageOf(station), station.place.demand];
  if (!storage) return [];
  const volumes =
    code === 'tank-size' ? [limit?.value ?? 0] : [0.75, 1, 1.5, 2, 3].map((days) => days * dailyVolume);
  return volumes
    .filter((wanted) => wanted > storage.volume)
    .map((wanted) => {
      const volume = atLeast(wanted, 'volume');
      return placeChange('tank', say`add storage, to hold ${volume} in all`, 'storage', (typed) => ({
        volume: typed(volume),
        size: undefined,
        tank: undefined,
        count: undefined,
      }));
    });
};
