import { clamp, memoize, memoizeBriefly, memoizeWithin } from '#numerics';
import {
  airTemperatureAt,
  dailyMeans,
  type Exposure,
  exposureOf,
  HOURS_A_YEAR,
  meanSolarOffset,
  outputOf,
  type Plane,
  planesFor,
  rankPlanes,
  shareLeftAfter,
  sunThroughYear,
  syntheticYear,
  type Weather,
  weatherOf,
} from '#solar';
import {
  celsius,
  type Degrees,
  figure,
  HOUR,
  type JoulesPerSquareMetre,
  type Kelvin,
  type Metres,
  type Ratio,
} from '#units';
import { assume, OUR_ASSUMPTION } from '../../defaults/default.ts';
import type { Place } from '../../place.ts';
import type { SolarRequest } from '../../request.ts';

/** How far full sun takes a cell above the air, in K. */
const FULL_SUN_HEATING = 30;

/** A site's year, and what each plane makes of it. Places that share a sun and its parameters share this. */
interface Year {
  readonly weather: Weather;
  /** Each month's mean day on the horizontal. */
  readonly irradiation: readonly JoulesPerSquareMetre[];
  readonly coldestAir: Kelvin;
  readonly hottestAir: Kelvin;
  exposureOn(plane: Plane): Exposure;
  /** Each hour's DC power over the rated power, before losses. */
  outputOn(plane: Plane, powerCoefficient: number): Float64Array;
}

export interface Sunlight extends Year {
  readonly isHourly: boolean;
  /** What soiling, wiring and ageing leave of an array's power. */
  readonly shareLeft: Ratio;
  /** These two set a string's highest and lowest voltage. */
  coldestCell(): Kelvin;
  readonly hottestCell: Kelvin;
  /** The best first. */
  planes(azimuth?: number): readonly Plane[];
}

/** What a year depends on besides the site's own figures. */
interface Settings {
  readonly albedo: Ratio;
  readonly windSpeed: number;
  readonly meanAir: Kelvin;
  readonly dailyRange: number;
}

function buildYear(solar: SolarRequest, { albedo, windSpeed, meanAir, dailyRange }: Settings): Year {
  const utcOffset = solar.hourly?.utcOffset ?? meanSolarOffset(solar);
  const sun = sunThroughYear(solar, utcOffset);
  const hourly = solar.hourly ?? {
    utcOffset,
    global: syntheticYear(solar.irradiation ?? [], solar.latitude, sun),
  };
  const monthlyAir = solar.airTemperatures ?? Array<Kelvin>(12).fill(meanAir);
  const weather = weatherOf(
    solar,
    hourly,
    { airTemperature: (hour) => airTemperatureAt(hour, monthlyAir, dailyRange), windSpeed },
    sun,
  );
  const onPlane = memoizeBriefly((tilt: number) =>
    memoizeBriefly((azimuth: number) => {
      const exposure = exposureOf(weather, { tilt, azimuth }, albedo);
      return { exposure, output: memoizeBriefly((coefficient: number) => outputOf(exposure, coefficient)) };
    }),
  );
  return {
    weather,
    irradiation: dailyMeans(hourly.global).map((mean) => mean * HOUR),
    coldestAir: weather.reduce((coldest, lit) => Math.min(coldest, lit.airTemperature), Infinity),
    hottestAir: weather.reduce((hottest, lit) => Math.max(hottest, lit.airTemperature), 0),
    exposureOn: ({ tilt, azimuth }) => onPlane(tilt)(azimuth).exposure,
    outputOn: ({ tilt, azimuth }, coefficient) => onPlane(tilt)(azimuth).output(coefficient),
  };
}

const yearsOf = memoize((solar: SolarRequest) =>
  memoizeBriefly((settings: string) => buildYear(solar, JSON.parse(settings) as Settings)),
);

/** Our cautious guess at a place's coldest morning: 1.2 K colder for each degree past 10°, and 6.5 K for each km up. */
function coldestGuess(latitude: Degrees, altitude: Metres): Kelvin {
  return celsius(clamp(15 - 1.2 * Math.max(0, Math.abs(latitude) - 10) - 0.0065 * altitude, -50, 0));
}

/** Its coefficient is a typical module's, since the choice of plane hardly depends on it. */
const RANKING_COEFFICIENT = -0.004;

export const sunlightOf: (place: Place) => Sunlight = memoizeWithin((place: Place): Sunlight => {
  if (place.origin) return sunlightOf(place.origin);
  const { request, site, parameters, log } = place;
  const solar = request.site?.solar;
  if (!solar) throw new Error('A solar set needs site.solar');
  const hasHourlyAir = !!solar.hourly?.airTemperature;
  const knowsAir = hasHourlyAir || !!solar.airTemperatures;
  // Reading a default is what lists it as assumed.
  const settings: Settings = {
    albedo: parameters.albedo,
    windSpeed: solar.hourly?.windSpeed ? 0 : parameters.windSpeed,
    meanAir: knowsAir ? 0 : site.airTemperature,
    dailyRange: hasHourlyAir ? 0 : parameters.dailyTemperatureRange,
  };
  const year = yearsOf(solar)(JSON.stringify(settings));
  if (!solar.hourly) {
    assume(log, {
      path: 'site.solar.hourly',
      meaning: 'Weather by the hour',
      value: 'a year of clear and cloudy days built from the monthly means',
      source: 'Bendt, Collares-Pereira and Rabl (1981). A measured year shows the runs of dull days better.',
    });
  }
  if (!knowsAir) {
    assume(log, {
      path: 'site.solar.airTemperatures',
      meaning: 'Mean air temperature in every month, with frost guessed from latitude and altitude',
      value: figure(settings.meanAir, 'temperature'),
      source: OUR_ASSUMPTION,
    });
  }
  return {
    ...year,
    isHourly: !!solar.hourly,
    shareLeft: shareLeftAfter({
      soiling: parameters.soiling,
      wiring: parameters.arrayWiringLoss,
      ageingRate: parameters.ageingRate,
      age: parameters.arrayAge,
    }),
    coldestCell: () =>
      Math.min(
        year.coldestAir - parameters.coldSnap,
        knowsAir ? Infinity : coldestGuess(solar.latitude, site.altitude),
      ),
    hottestCell: year.hottestAir + FULL_SUN_HEATING,
    planes: memoizeBriefly((azimuth?: number) => {
      const planes = planesFor(solar.latitude, parameters.leastTilt, azimuth);
      return rankPlanes(planes, (plane) => year.outputOn(plane, RANKING_COEFFICIENT));
    }),
  };
});

/** In each hour, the most that any plane which a design tries would give. */
export const brightestOutputOf = memoize((sunlight: Sunlight) =>
  memoizeBriefly((coefficient: number): Float64Array => {
    const brightest = new Float64Array(HOURS_A_YEAR);
    for (const plane of sunlight.planes()) {
      const output = sunlight.outputOn(plane, coefficient);
      for (let hour = 0; hour < HOURS_A_YEAR; hour++)
        brightest[hour] = Math.max(brightest[hour], output[hour]);
    }
    return brightest;
  }),
);
