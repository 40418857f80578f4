import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCheck, runDesign } from '#contracts';
import { findRoot } from '#numerics';
import { seedCatalog } from '#seed';
import {
  dailyMeans,
  directionOf,
  exposureOf,
  irradianceOn,
  meanSolarOffset,
  outputOf,
  skyOf,
  sumOver,
  sunPosition,
  sunThroughYear,
  syntheticYear,
  weatherOf,
} from '#solar';
import { celsius, HOUR } from '#units';

const catalog = seedCatalog();
const inDegrees = (name, ours, theirs) => ({ name, ours, theirs, tolerance: 0.3, unit: '°' });

export function pvlibReferences(folder) {
  const {
    position,
    incidence,
    plane_of_array: onPlane,
  } = JSON.parse(readFileSync(join(folder, 'solar', 'pvlib_expected.json'), 'utf8'));
  const sunAt = (time, { lat, lon }) =>
    sunPosition(Date.parse(time) / 1000, { latitude: lat, longitude: lon });
  const rows = position.cases.flatMap(({ time, elevation, azimuth }) => [
    inDegrees(`Golden, ${time}, elevation`, sunAt(time, position).elevation, elevation),
    inDegrees(`Golden, ${time}, azimuth`, sunAt(time, position).azimuth, azimuth),
  ]);
  for (const { date, sunrise, transit, sunset } of position.rise_set_MST) {
    const at = (clock) => sunAt(`${date}T${clock}-07:00`, position);
    // The sun's upper edge is seen to touch the horizon with its centre 0.833° below.
    rows.push(
      inDegrees(`Golden, ${date}, elevation at sunrise`, at(sunrise).elevation, -0.833),
      inDegrees(`Golden, ${date}, azimuth at transit`, at(transit).azimuth, 180),
      inDegrees(`Golden, ${date}, elevation at sunset`, at(sunset).elevation, -0.833),
    );
  }
  onPlane.times.forEach((time, index) => {
    const { elevation, azimuth } = sunAt(time, onPlane);
    rows.push(
      inDegrees(`Tucson, ${time}, apparent zenith`, 90 - elevation, onPlane.apparent_zenith[index]),
      inDegrees(`Tucson, ${time}, azimuth`, azimuth, onPlane.azimuth[index]),
    );
  });
  for (const [tilt, facing, zenith, azimuth, angle] of incidence.rows) {
    const seen = irradianceOn(
      { tilt, azimuth: facing },
      0,
    )(skyOf(directionOf(90 - zenith, azimuth), 0, 0, 1361));
    const name = `Incidence, tilt ${tilt}, sun at ${zenith} and ${azimuth}, up to 90°`;
    rows.push(inDegrees(name, (Math.acos(Math.min(1, seen.incidence)) * 180) / Math.PI, Math.min(90, angle)));
  }
  const SAND = 0.4;
  onPlane.times.forEach((time, index) => {
    if (onPlane.ghi[index] === 0) return;
    const sun = directionOf(90 - onPlane.apparent_zenith[index], onPlane.azimuth[index]);
    const sky = skyOf(sun, onPlane.ghi[index], onPlane.dhi[index], onPlane.dni_extra);
    const { beam, skyDiffuse, ground } = irradianceOn(
      { tilt: onPlane.tilt, azimuth: onPlane.surface_azimuth },
      SAND,
    )(sky);
    rows.push({
      name: `Tucson, ${time}, Perez, W/m²`,
      ours: beam + skyDiffuse + ground,
      theirs: onPlane.expected.global_perez[index],
      tolerance: 0.01,
    });
  });
  return rows;
}

function readPvwatts(folder) {
  const lines = readFileSync(join(folder, 'solar', 'pvwatts_8760_rackmount.csv'), 'utf8').split(/\r?\n/);
  const setting = (label) => Number(lines.find((line) => line.startsWith(label)).split(',')[1]);
  const hours = lines.filter((line) => /^\d+,\d+,\d+,/.test(line)).map((line) => line.split(',').map(Number));
  const column = (index) => hours.map((row) => row[index]);
  const location = { latitude: setting('Lat (deg N)'), longitude: -setting('Long (deg W)') };
  const utcOffset = -7 * HOUR;
  const sun = sunThroughYear(location, utcOffset);
  const [beam, diffuse] = [column(3), column(4)];
  return {
    location,
    plane: { tilt: setting('Array Tilt'), azimuth: setting('Array Azimuth') },
    watts: 1000 * setting('DC System Size') * (1 - setting('System Losses') / 100),
    year: {
      utcOffset,
      // The file gives the beam on a surface that faces the sun, and no global irradiance.
      global: sun.map(({ direction }, hour) => diffuse[hour] + beam[hour] * Math.max(0, direction.up)),
      diffuse,
      airTemperature: column(5).map(celsius),
      windSpeed: column(6),
    },
    onPlane: sumOver(column(7)) / 1000,
    energy: sumOver(column(9)) / 1000,
  };
}

/** PVWatts' standard module. */
const PVWATTS_COEFFICIENT = -0.0047;

export function pvwattsYear(folder) {
  const { location, plane, watts, year, onPlane, energy } = readPvwatts(folder);
  const ownOffset = meanSolarOffset(location);
  const means = dailyMeans(year.global).map((mean) => mean * HOUR);
  const years = {
    'from its hours': year,
    'with our diffuse split': { ...year, diffuse: undefined },
    'from its twelve means': {
      ...year,
      utcOffset: ownOffset,
      diffuse: undefined,
      global: syntheticYear(means, location.latitude, sunThroughYear(location, ownOffset)),
    },
  };
  return Object.entries(years).flatMap(([how, hours]) => {
    const exposure = exposureOf(weatherOf(location, hours, {}), plane, 0.2);
    const isAsked = hours === year;
    return [
      {
        name: `On the array, kWh/m², ${how}`,
        ours: sumOver(exposure.irradiance) / 1000,
        theirs: onPlane,
        tolerance: isAsked ? 0.02 : 0.04,
      },
      {
        name: `DC energy, kWh, ${how}`,
        ours: (watts * sumOver(outputOf(exposure, PVWATTS_COEFFICIENT))) / 1000,
        theirs: energy,
        tolerance: 0.04,
      },
    ];
  });
}

/** One station on PVWatts' Denver year, and on the year that is built from that one's monthly means. */
export function syntheticAgainstMeasured(folder) {
  const { location, year } = readPvwatts(folder);
  const airTemperatures = dailyMeans(year.airTemperature).map((sum) => `${sum / 24} K`);
  const [measured, synthetic] = [
    {
      hourly: {
        utcOffset: '-7 h',
        units: { irradiance: 'W/m2' },
        global: year.global,
        diffuse: year.diffuse,
      },
    },
    { irradiation: dailyMeans(year.global).map((mean) => `${mean} Wh/m2/day`) },
  ].map((sun) => ({
    ...VILLAGE,
    site: { solar: { ...location, airTemperatures, ...sun } },
    demand: { dailyVolume: '20 m3' },
  }));
  const [real, built] = [measured, synthetic].map(
    (place) => runDesign({ ...place, supplies: ['solar'], limit: 1 }, catalog).options[0],
  );
  const onReal = runCheck({ ...built.check, site: measured.site }, catalog);
  const lifted = ({ solar }) =>
    solar.months.reduce((sum, { dailyVolume }) => sum + dailyVolume.value, 0) / 12;
  return [
    {
      name: 'A mean day of one station, m³',
      ours: lifted(built.result),
      theirs: lifted(onReal),
      tolerance: 0.1,
    },
    {
      name: "Its worst month's demand that is met, %",
      ours: 100 * (1 - built.result.solar.unmetShare),
      theirs: 100 * (1 - onReal.solar.unmetShare),
      tolerance: 0.05,
    },
    { name: 'Its days short', ours: built.result.solar.daysShort, theirs: onReal.solar.daysShort },
    {
      name: "The best design's life-cycle cost",
      ours: built.result.economics.lifeCycleCost,
      theirs: real.result.economics.lifeCycleCost,
      tolerance: 0.1,
    },
  ];
}

/** 41 m in all at the pump's usual flow. */
const VILLAGE = {
  borehole: { staticLevel: '30 m', seasonalDrop: '0 m', tests: [{ flow: '10 m3/h', drawdown: '4 m' }] },
  delivery: { length: '50 m', rise: '8.5 m' },
};

export function perpinansVillage() {
  // A level array on the equator gets just what is given for the horizontal.
  const site = { solar: { latitude: 0, longitude: 0, irradiation: Array(12).fill('5 kWh/m2/day') } };
  const check = (kilowatts, parameters) =>
    runCheck(
      {
        ...VILLAGE,
        site,
        parameters,
        equipment: {
          type: 'submersible',
          pump: 'sp-5a-12',
          pumpDepth: '40 m',
          riser: 'riser-pe-63',
          main: 'pe100-63-pn10',
          supply: { type: 'solar', arrayPower: `${kilowatts} kW`, tilt: 0 },
        },
      },
      catalog,
    );
  const arrayFor30 = (parameters) =>
    findRoot((kilowatts) => check(kilowatts, parameters).daily.volume.value - 30, 1, 10);
  const designed = (storage, practice) =>
    runDesign(
      {
        ...VILLAGE,
        site,
        storage,
        practice,
        demand: { dailyVolume: '30 m3' },
        supplies: ['solar'],
        candidates: { submersibles: ['sp-5a-12'] },
      },
      catalog,
    ).options[0].result.solar.arrayPower.value;
  const threeDays = { volume: '90 m3' };
  const theirs = (2.3 + 2.55) / 2;
  const { operatingPoint, solar } = check(theirs);
  return [
    { name: 'Head in the best hour, m', ours: operatingPoint.head.value, theirs: 41, tolerance: 0.03 },
    {
      name: 'Sun on the array, kWh/m² a day',
      ours: solar.months[0].arrayIrradiation.value,
      theirs: 5,
      tolerance: 0.01,
    },
    { name: 'kWp for 30 m³ on a mean day, against 2.3 to 2.55', ours: arrayFor30(), theirs, tolerance: 0.25 },
    { name: '  the same with new modules', ours: arrayFor30({ arrayAge: 0 }), theirs },
    { name: '  new and clean', ours: arrayFor30({ arrayAge: 0, soiling: 0 }), theirs },
    {
      name: 'kWp of our default design, which sizes its own tank',
      ours: designed(),
      theirs,
      tolerance: 0.25,
    },
    { name: '  the same at least cost', ours: designed(undefined, 'least-cost'), theirs },
    { name: "kWp of our design, given a tank of three days' water", ours: designed(threeDays), theirs },
    { name: '  that one at least cost', ours: designed(threeDays, 'least-cost'), theirs, tolerance: 0.25 },
  ];
}
