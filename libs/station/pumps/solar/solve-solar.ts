import { DAYS_A_YEAR } from '#economics';
import { exceeds, last, leastBy, sumOf } from '#numerics';
import { MONTHS, type Plane, sumOver, towardEquator } from '#solar';
import { figure, HOUR, showNumber } from '#units';
import { siteFrequencyOf } from '../../conditions.ts';
import { type Day, dayOf, IDLE_DAY } from '../../day.ts';
import { assume } from '../../defaults/default.ts';
import { type GeneratorDuty, generatorDuty, generatorsFor, runningAt } from '../../electrics.ts';
import type { Place } from '../../place.ts';
import type { PartsOnOffer, SolarSet } from '../../request.ts';
import { fairDayVolumeFor, type Storage, storageChoices } from '../../storage/tanks.ts';
import { coverBy, standbyCost } from './backup.ts';
import { type MeanDuty, meanDutyOf } from './mean-duty.ts';
import { allowedShortfall, needOf } from './need.ts';
import { type Plant, plantChoices } from './plant.ts';
import { type Pumping, solveAtFullPower, withResponse } from './pumping.ts';
import { cheapestSizing, type Cover } from './sizing.ts';
import { sunlightOf } from './sunlight.ts';
import { simulateYear, type SolarYear, sunDayOf } from './year.ts';

export interface Build {
  readonly plant: Plant;
  readonly plane: Plane;
  readonly storage: Storage;
}

export interface SolarStation extends Pumping, Build {
  readonly year: SolarYear;
  readonly meanDuty?: MeanDuty;
  /** The generator's part of the year's mean day. */
  readonly backup: Day;
}

/** The sets that a hybrid may choose from. A plain solar station has none. */
export function standbysOf(
  { equipment: { supply }, electrics, place }: Pumping,
  onOffer: PartsOnOffer,
): GeneratorDuty[] {
  if (supply.type !== 'hybrid') return [];
  return supply.generator
    ? [generatorDuty(supply.generator, electrics.draw, place)]
    : generatorsFor(runningAt(siteFrequencyOf(place), onOffer.generators), electrics.draw, place);
}

export function coverOf({ response, place }: Pumping, standbys: readonly GeneratorDuty[]): Cover {
  return response && standbys.length > 0
    ? coverBy(standbys, response.topFlow, place)
    : { allowedShortfall: allowedShortfall(place) };
}

export function runSolar(pumping: Pumping, build: Build, standbys: readonly GeneratorDuty[]): SolarStation {
  const { place, response, electrics } = pumping;
  const { plant, plane, storage } = build;
  const output = sunlightOf(place).outputOn(plane, plant.powerCoefficient);
  const year = simulateYear({
    response,
    output,
    usefulPower: plant.usefulPower,
    demand: needOf(place)?.hourly,
    volume: storage.volume,
    hasGenerator: standbys.length > 0,
  });
  const time = sumOver(year.generatorTime) / DAYS_A_YEAR;
  const generator = leastBy(standbys, (duty) => standbyCost(duty, time, place));
  const backup =
    generator && response
      ? dayOf(time, response.topFlow, electrics.draw.power, generator.fuelRate)
      : IDLE_DAY;
  const sun = sunDayOf(year, response);
  const delivered = sumOf([...MONTHS.keys()], (month) => year.months[month].delivered * MONTHS[month].days);
  return {
    ...pumping,
    ...build,
    electrics: { ...electrics, generator },
    day: {
      volume: response ? delivered / DAYS_A_YEAR : 0,
      runTime: sun.runTime + backup.runTime,
      energy: sun.energy + backup.energy,
      fuel: backup.fuel,
    },
    year,
    meanDuty: response && meanDutyOf(pumping, response, output, plant.usefulPower),
    backup,
  };
}

function planeOf({ supply: { tilt, azimuth } }: SolarSet, place: Place): Plane {
  if (tilt === undefined) return sunlightOf(place).planes(azimuth)[0];
  return { tilt, azimuth: azimuth ?? towardEquator(place.request.site?.solar?.latitude ?? 0) };
}

/** With no demand to size it for, the array is the first that has power to spare in full sun. */
const SPARE_POWER = 1.3;

/** What the request leaves open is chosen for least cost. If nothing meets the demand, the array is the largest. */
function buildFor(pumping: Pumping, standbys: readonly GeneratorDuty[], onOffer: PartsOnOffer): Build {
  const { equipment, place, response } = pumping;
  const plants = plantChoices(equipment.pump, equipment.supply, onOffer, place);
  const plane = planeOf(equipment, place);
  const need = needOf(place);
  const isOpen = plants.flat().length > 1 || need?.storages.length !== 1;
  const outputsFor = (coefficient: number): Float64Array[] => [
    sunlightOf(place).outputOn(plane, coefficient),
  ];
  const sizing =
    need &&
    response &&
    isOpen &&
    cheapestSizing({ need, response, plants, outputsFor, cover: coverOf(pumping, standbys) });
  if (sizing) return { plant: sizing.plant, plane, storage: sizing.storage };

  const byPower = plants.flat().sort((first, second) => first.usefulPower - second.usefulPower);
  const enough = need && response ? Infinity : SPARE_POWER * pumping.electrics.draw.power;
  const plant = byPower.find(({ usefulPower }) => usefulPower >= enough) ?? last(byPower);
  if (need) return { plant, plane, storage: need.storages[0] };
  const { day } = runSolar(pumping, { plant, plane, storage: { volume: 0, cost: 0 } }, []);
  const volume = fairDayVolumeFor(day.volume, place);
  return { plant, plane, storage: storageChoices(volume, volume, place)[0] };
}

function noteChoices({
  equipment: { supply },
  plant,
  plane,
  electrics,
  place: { log, demand },
}: SolarStation): void {
  const note = (name: string, meaning: string, value: string | undefined, source: string): void => {
    if (value !== undefined) assume(log, { path: `equipment.supply.${name}`, meaning, value, source });
  };
  const { layout, inverter } = plant;
  if (!supply.strings && layout) {
    const source =
      demand.dailyVolume === undefined
        ? 'The smallest that has power to spare in full sun.'
        : 'The one with the least life-cycle cost that meets the demand, or else the largest that is tried.';
    note('strings', 'Array', `${layout.strings} × ${layout.modulesInSeries} of ${layout.module.key}`, source);
  }
  if (!layout) {
    note(
      'module',
      "The array's voltage",
      'within what the controller takes',
      "Only the array's power was given.",
    );
  }
  if (!supply.inverter)
    note('inverter', 'Solar inverter', inverter?.key, 'The cheapest that suits the motor and the array.');
  if (supply.tilt === undefined) {
    assume(log, {
      path: 'equipment.supply.tilt',
      meaning: 'Tilt of the array, in degrees',
      value: figure(plane.tilt, 'number'),
      source: 'The one that gives most in the dullest month.',
    });
  }
  if (supply.azimuth === undefined) {
    const source =
      supply.tilt === undefined ? 'The side that gives most in the dullest month.' : 'Toward the equator.';
    note('azimuth', 'The way that the array faces, from north', `${showNumber(plane.azimuth)}°`, source);
  }
  if (!supply.generator) {
    note(
      'generator',
      'Generator',
      electrics.generator?.generator.key,
      'The one with the least life-cycle cost that runs the motor.',
    );
  }
}

export function solveSolar(equipment: SolarSet, place: Place, onOffer: PartsOnOffer): SolarStation {
  const pumping = withResponse(solveAtFullPower(equipment, place, onOffer));
  const standbys = standbysOf(pumping, onOffer);
  const station = runSolar(pumping, buildFor(pumping, standbys, onOffer), standbys);
  if (place.log) noteChoices(station);
  return station;
}

/** The station in the year's best hour, which is below its top speed where the array is small. It stands still if the sun never starts it. */
export function atBestHour(station: SolarStation, onOffer: PartsOnOffer): Pumping {
  const { equipment, place, response, electrics, hasSleeve, year } = station;
  const bestFlow = year.pumped.reduce((best, volume) => Math.max(best, volume)) / HOUR;
  if (!response || electrics.generator || !exceeds(response.topFlow, bestFlow)) return station;
  if (bestFlow === 0) return { ...station, running: undefined };
  return solveAtFullPower(
    { ...equipment, cable: electrics.cable, sleeve: hasSleeve },
    place,
    onOffer,
    bestFlow * (1 + 1e-9),
  );
}
