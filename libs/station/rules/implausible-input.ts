import { BASE_CURRENCY, convert } from '#economics';
import { celsius, figure, LITRE, type Phrase, say } from '#units';
import { highestTestedFlow } from '../borehole.ts';
import { isSilenced } from '../conditions.ts';
import { RULE_LIMITS } from '../defaults/limits.ts';
import type { Place } from '../place.ts';
import type { Finding } from './finding.ts';

const SAFETY_RATIOS = [
  'demand-not-met',
  'yield-exceeded',
  'pipe-pressure',
  'surge',
  'motor-overload',
  'generator-start',
  'drivehead-power',
] as const;

/** Values that are possible, but more often a slip of a unit or a decimal point. */
function warningsAbout({ request, exchange }: Place): [path: string, warning: Phrase | false][] {
  const { site = {}, borehole, delivery, demand = {}, economics = {} } = request;
  const { staticLevel, casingDiameter = 0.15, seasonalDrop = 0, safeYield = 0 } = borehole;
  const { length, rise, profile = [] } = delivery;
  const { perPerson = 20 * LITRE, population = 0, dailyVolume = Infinity } = demand;
  const { towerHeight = 0 } = request.storage ?? {};
  const { altitude = 0, waterTemperature = 0 } = site;
  const testedFlow = highestTestedFlow(borehole) ?? Infinity;
  const isOutside = (value: number, low: number, high: number): boolean => value < low || value > high;
  const isOddPrice = (price: number | undefined, low: number, high: number): boolean =>
    !!price && isOutside(price / convert(1, BASE_CURRENCY, exchange), low, high);
  const tests = borehole.tests ?? [];
  const areTestsAtOdds = tests.some((one) =>
    tests.some((other) => other.flow > one.flow && other.drawdown < one.drawdown),
  );
  const looseLimits = SAFETY_RATIOS.map((code): [string, Phrase | false] => {
    const given = request.rules?.[code]?.fail;
    const isLoose = typeof given === 'number' && given > 1.5 * (RULE_LIMITS[code].fail.band.max ?? Infinity);
    return [
      `rules.${code}.fail`,
      isLoose &&
        say`The rule ${code} is set to pass ${figure(given, 'number')} times the rating. Its limit is a ratio.`,
    ];
  });
  const cliff = profile.find(({ distance, elevation }) => Math.abs(elevation) > distance + 3);
  return [
    ...looseLimits,
    ['borehole.tests', areTestsAtOdds && say`One test has more flow than another, but less drawdown.`],
    [
      'delivery.length',
      length > 0 &&
        length < 3 &&
        length >= Math.abs(rise) &&
        say`A main of ${figure(length, 'length')} is very short. A point is read as a decimal point.`,
    ],
    [
      'demand.dailyVolume',
      dailyVolume < 0.3 &&
        say`${figure(dailyVolume, 'dailyLitres')} a day is very little. A point is read as a decimal point.`,
    ],
    [
      'site.altitude',
      altitude > 4800 && say`An altitude of ${figure(altitude, 'length')} is above nearly every village.`,
    ],
    [
      'site.waterTemperature',
      waterTemperature > celsius(45) &&
        say`Water at ${figure(waterTemperature, 'temperature')} is too hot for ordinary pumps.`,
    ],
    [
      'borehole.staticLevel',
      staticLevel > 400 &&
        say`A water level of ${figure(staticLevel, 'length')} is very deep. It is measured down from the wellhead.`,
    ],
    [
      'borehole.casingDiameter',
      isOutside(casingDiameter, 0.07, 1) &&
        say`A casing of ${figure(casingDiameter, 'diameter')} is unusual for a borehole.`,
    ],
    [
      'borehole.seasonalDrop',
      seasonalDrop > 30 &&
        say`A seasonal drop of ${figure(seasonalDrop, 'length')} is very large. It is the fall below the static level.`,
    ],
    [
      'borehole.safeYield',
      safeYield > 2 * testedFlow &&
        say`The safe yield of ${figure(safeYield, 'flow')} is more than twice the highest tested flow, ${figure(testedFlow, 'flow')}.`,
    ],
    [
      'delivery.length',
      length < Math.abs(rise) &&
        say`The main, ${figure(length, 'length')}, is shorter than the ${figure(Math.abs(rise), 'length')} between its ends' heights.`,
    ],
    [
      'delivery.length',
      length > 30_000 && say`A main of ${figure(length, 'length')} is very long for one pump.`,
    ],
    [
      'delivery.rise',
      rise > 500 &&
        say`A rise of ${figure(rise, 'length')} is very high. It is measured up from the wellhead, not from sea level.`,
    ],
    [
      'delivery.profile',
      !!cliff &&
        say`The profile is at ${figure(cliff.elevation, 'length')} after only ${figure(cliff.distance, 'length')}. Elevations are measured up from the wellhead, not from sea level.`,
    ],
    [
      'storage.towerHeight',
      towerHeight > 0 &&
        towerHeight > rise &&
        profile.length === 0 &&
        say`The tower, ${figure(towerHeight, 'length')}, is higher than the rise to the tank's inlet, ${figure(rise, 'length')}. The rise must include the tower.`,
    ],
    [
      'demand.population',
      population > 100_000 && say`${figure(population, 'number')} people are too many for one borehole.`,
    ],
    [
      'demand.perPerson',
      isOutside(perPerson, 7 * LITRE, 400 * LITRE) &&
        say`${figure(perPerson, 'dailyLitres')} a day is unusual for one person.`,
    ],
    [
      'economics.dieselPrice',
      isOddPrice(economics.dieselPrice, 0.02, 8) &&
        say`The diesel price is unusual for a litre in ${exchange.currency}.`,
    ],
    [
      'economics.gridPrice',
      isOddPrice(economics.gridPrice, 0.003, 2) &&
        say`The grid price is unusual for a kWh in ${exchange.currency}.`,
    ],
  ];
}

export function implausibleFindings(place: Place): Finding[] {
  if (isSilenced('implausible-input', place)) return [];
  return warningsAbout(place).flatMap(([path, message]): Finding[] =>
    message
      ? [
          {
            code: 'implausible-input',
            severity: 'warn',
            message,
            remedy: say`Check this value (${path}) and its unit.`,
          },
        ]
      : [],
  );
}
