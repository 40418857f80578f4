// Invented weather, laid out as each service lays out its downloads. Nothing here comes from the product's code.

export interface Site {
  name?: string;
  latitude: number;
  longitude: number;
  /** Hours ahead of UTC. The nearest to the longitude if left out. */
  timeZone?: number;
}

export const NAIROBI: Site = { name: 'Nairobi Wilson', latitude: -1.32, longitude: 36.82, timeZone: 3 };

const RADIANS = Math.PI / 180;
const HOUR = 3_600_000;
const zoneOf = (site: Site) => site.timeZone ?? Math.round(site.longitude / 15);
const two = (value: number) => String(value).padStart(2, '0');

/** The weather so many hours after 1 January 00:00 UTC, in W/m2, °C and m/s. Afternoons are the cloudier. */
export function weatherAt({ latitude, longitude }: Site, utcHours: number) {
  const meanSolarHours = utcHours + longitude / 15;
  const season = (2 * Math.PI * (utcHours / 24 - 80)) / 365;
  const equationOfTime =
    (9.87 * Math.sin(2 * season) - 7.53 * Math.cos(season) - 1.5 * Math.sin(season)) / 60;
  const hourAngle = 15 * (meanSolarHours + equationOfTime - 12) * RADIANS;
  const declination = 23.45 * Math.sin(season) * RADIANS;
  const sunHeight =
    Math.sin(latitude * RADIANS) * Math.sin(declination) +
    Math.cos(latitude * RADIANS) * Math.cos(declination) * Math.cos(hourAngle);
  const clearness =
    0.78 + 0.17 * Math.sin(2.4 * Math.floor(meanSolarHours / 24)) - 0.05 * Math.sin(hourAngle);
  const global = sunHeight > 0 ? 1098 * sunHeight * Math.exp(-0.057 / sunHeight) * clearness : 0;
  const warmth = Math.cos(hourAngle - 40 * RADIANS);
  return {
    global,
    diffuse: global * (1.15 - clearness),
    airTemperature: 26 - 0.3 * Math.abs(latitude) + 0.2 * latitude * Math.sin(season) + 6 * warmth,
    windSpeed: 3 + 1.5 * warmth,
    sunHeight,
  };
}

/** Each hour of the years on a clock `zone` hours ahead of UTC, with its weather `past` hours into it. */
function hoursOf(site: Site, years: number[], zone: number, past: number) {
  return years.flatMap((year) => {
    const start = Date.UTC(year, 0, 1);
    return Array.from({ length: (Date.UTC(year + 1, 0, 1) - start) / HOUR }, (_, index) => {
      const date = new Date(start + index * HOUR);
      const [month, day, hour] = [date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours()];
      return { year, month, day, hour, ...weatherAt(site, index + past - zone) };
    });
  });
}

const textOf = (lines: string[]) => `${lines.join('\n')}\n`;
const beamOf = ({ global, diffuse, sunHeight }) => (global > 0 ? (global - diffuse) / sunHeight : 0);

function epwText(site: Site, comments: string[], hours: ReturnType<typeof hoursOf>) {
  return textOf([
    `LOCATION,${site.name ?? 'unknown'},-,unknown,Invented,000000,${site.latitude},${site.longitude},${zoneOf(site)},100`,
    'DESIGN CONDITIONS,0',
    'TYPICAL/EXTREME PERIODS,0',
    'GROUND TEMPERATURES,0',
    'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0',
    ...comments.map((comment, index) => `COMMENTS ${index + 1},${comment}`),
    'DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31',
    ...hours.map((each) =>
      [
        [
          each.year,
          each.month,
          each.day,
          each.hour + 1,
          0,
          '?9?9',
          each.airTemperature.toFixed(1),
          5,
          50,
          99000,
        ],
        [9999, 9999, 9999, each.global.toFixed(0), beamOf(each).toFixed(0), each.diffuse.toFixed(0)],
        [999999, 999999, 999999, 9999, 90, each.windSpeed.toFixed(1)],
        [99, 99, 9999, 99999, 9, 9, 999, 0.999, 999, 99, 999, 999, 99],
      ].join(),
    ),
  ]);
}

export function epwFile(site: Site, { years = [2021] } = {}): string {
  return epwText(site, ['Invented weather', ''], hoursOf(site, years, zoneOf(site), 0.5));
}

/** Its rows are in `rowsZone` whatever zone it names, and are sampled `past` hours into each hour. */
export function pvgisEpwFile(site: Site, { rowsZone = 0, past = 0.2 } = {}): string {
  const comments = ['Invented weather', `Irradiance Time Offset (h):${(past - 1).toFixed(4)}`];
  return epwText({ ...site, name: undefined }, comments, hoursOf(site, [2021], rowsZone, past));
}

const pvgisPlace = ({ latitude, longitude }: Site, gap: string) => [
  `Latitude (decimal degrees):${gap}${latitude.toFixed(3)}`,
  `Longitude (decimal degrees):${gap}${longitude.toFixed(3)}`,
  `Elevation (m):${gap}100`,
];
const pvgisStamp = ({ year, month, day, hour }, minute: number) =>
  `${year}${two(month)}${two(day)}:${two(hour)}${two(minute)}`;
const PVGIS_LEGEND = ['', 'T2m: 2-m temperature (degree Celsius)', '', 'Invented weather, 2005-2023'];

/** The typical year, whose months come from different years. Its February is a leap year's, less the 29th. */
export function pvgisFile(site: Site, { past = 0.2 } = {}): string {
  const yearOf = (month: number) => 2006 + month;
  return textOf([
    ...pvgisPlace(site, ' '),
    `Irradiance Time Offset (h): ${past}`,
    'month,year',
    ...Array.from({ length: 12 }, (_, index) => `${index + 1},${yearOf(index + 1)}`),
    'time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP',
    ...hoursOf(site, [2021], 0, past).map((each) =>
      [
        [pvgisStamp({ ...each, year: yearOf(each.month) }, 0), each.airTemperature.toFixed(2), '50.0'],
        [each.global, beamOf(each), each.diffuse].map((light) => light.toFixed(1)),
        ['300.0', each.windSpeed.toFixed(2), '90.0', '99000.0'],
      ].join(),
    ),
    ...PVGIS_LEGEND,
  ]);
}

/** The hourly time series. Its light is that on the horizontal, whatever `slope` it names. */
export function pvgisSeriesFile(
  site: Site,
  { years = [2021], minute = 12, slope = '0', components = false } = {},
): string {
  return textOf([
    ...pvgisPlace(site, '\t'),
    'Radiation database:\tPVGIS-SARAH3',
    '',
    '',
    `Slope: ${slope} deg. `,
    'Azimuth: 0 deg. ',
    `time,${components ? 'Gb(i),Gd(i),Gr(i)' : 'G(i)'},H_sun,T2m,WS10m,Int`,
    ...hoursOf(site, years, 0, minute / 60).map((each) => {
      const light = components ? [each.global - each.diffuse, each.diffuse, 0] : [each.global];
      const height = Math.max(0, Math.asin(each.sunHeight) / RADIANS);
      const values = [...light, height, each.airTemperature, each.windSpeed, 0];
      return [pvgisStamp(each, minute), ...values.map((value) => value.toFixed(2))].join();
    }),
    ...PVGIS_LEGEND,
  ]);
}

const FOR_ONE_WATT = { 'Wh/m^2': 1, 'W/m^2': 1, 'MJ/hr': 0.0036, 'kW-hr/m^2': 0.001 };

export function powerFile(
  site: Site,
  { years = [2021], standard = 'LST', unit = 'Wh/m^2', wind = 'WS10M' } = {},
): string {
  const zone = standard === 'UTC' ? 0 : Math.round(site.longitude / 15);
  return textOf([
    '-BEGIN HEADER-',
    'NASA/POWER Source Native Resolution Hourly Data ',
    `Dates (month/day/year): 01/01/${years[0]} through 12/31/${years.at(-1)} in ${standard}`,
    `Location: Latitude  ${site.latitude}   Longitude ${site.longitude} `,
    'Invented weather. Missing values: -999 ',
    'Parameter(s): ',
    `ALLSKY_SFC_SW_DWN      Global irradiance (${unit}) `,
    `ALLSKY_SFC_SW_DIFF     Diffuse irradiance (${unit}) `,
    'T2M                    Temperature (C) ',
    `${wind}                  Wind speed (m/s) `,
    '-END HEADER-',
    `YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DIFF,T2M,${wind}`,
    ...hoursOf(site, years, zone, 0.5).map((each) => {
      const light = [each.global, each.diffuse].map((watts) => watts * FOR_ONE_WATT[unit]);
      const values = [...light, each.airTemperature, each.windSpeed].map((value) => value.toFixed(2));
      return [each.year, each.month, each.day, each.hour, ...values].join();
    }),
  ]);
}
