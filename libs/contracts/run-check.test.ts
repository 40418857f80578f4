import { describe, expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import {
  edited,
  example,
  faultsOf,
  progressiveCavity,
  relativeError,
  submersible,
  workedChecks,
} from '../../test/support/cases.ts';
import { checkResponseSchema, runCheck } from './index.ts';

const catalog = seedCatalog();
const check = (request, units) => runCheck(request, catalog, units);
const sum = (parts) => Object.values(parts).reduce((total, part) => total + (part.value ?? part), 0);
const line = (result, item) => result.billOfQuantities.find((found) => found.item === item);

describe.each(workedChecks())('$name', ({ request, operatingPoint: expected }) => {
  const result = check(request);

  test('has the worked operating point within 0.5%', () => {
    expect(result.operatingPoint === null).toBe(expected === null);
    for (const [name, figure] of Object.entries(expected ?? {})) {
      const actual = result.operatingPoint[name];
      expect(actual.unit).toBe(figure.unit);
      expect(relativeError(actual.value ?? actual, figure.value ?? figure)).toBeLessThan(0.005);
    }
  });

  test('matches its published schema, and its parts add up', () => {
    expect(checkResponseSchema.safeParse(result).error).toBeUndefined();
    expect(sum(result.billOfQuantities.map(({ amount }) => amount))).toBeCloseTo(
      result.economics.capitalCost,
      1,
    );
    const point = result.operatingPoint;
    if (!point)
      return expect(result).toMatchObject({ verdict: 'fail', economics: { costPerCubicMetre: null } });
    expect(sum(point.headParts)).toBeCloseTo(point.head.value, 3);
    expect(sum(point.powerParts) * result.daily.hours.value).toBeCloseTo(result.daily.energy.value, 3);
  });
});

test("a day's hours, fuel and CO₂ follow from the worked flow and fuel rate", () => {
  const { daily, economics } = check(progressiveCavity());
  const hours = 25_000 / 1.3962 / 3600;
  expect(daily.hours.value).toBeCloseTo(hours, 2);
  expect(daily.fuel.value).toBeCloseTo(hours * 0.8539, 2);
  expect(relativeError(economics.yearlyCo2.value, hours * 0.8539 * 365 * 2.68)).toBeLessThan(0.001);
  expect(relativeError(economics.yearlyParts.energy, hours * 0.8539 * 365 * 1.3)).toBeLessThan(0.001);
});

test('with no demand, the day is the pumping hours', () => {
  expect(check(submersible({ demand: undefined })).daily.volume.value).toBeCloseTo(1.4161 * 3.6 * 8, 1);
});

test('a pump speed stands in for the engine, and the result says what that leaves out', () => {
  const drive = {
    'equipment.engine': undefined,
    'equipment.engineSpeed': undefined,
    'equipment.pumpPulley': undefined,
  };
  const result = check(progressiveCavity({ ...drive, 'equipment.pumpSpeed': '850 rpm' }));
  expect(result.operatingPoint.enginePower.value).toBeCloseTo(2.1692, 2);
  expect(result.operatingPoint.fuelRate).toBeUndefined();
  expect(result.assumptions.map(({ path }) => path)).toContain('equipment.engine');
});

test("an engine's own derating replaces the rule of thumb", () => {
  const derating = {
    referenceAltitude: '2 m',
    lossPer100Metres: 0.05,
    referenceTemperature: '19 °C',
    lossPer10Kelvin: 0.1,
  };
  // 2.1692 kW of 7.413 kW, less 10% for 200 m and 10% for 10 °C.
  expect(
    check(progressiveCavity({ 'equipment.engine.derating': derating })).operatingPoint.engineLoad,
  ).toBeCloseTo(0.3658, 3);
});

test('the cable is the smallest within 3%, and its loss counts in the energy', () => {
  // The rated 5.22 A over 342 m drops 6.2% in 2.5 mm², 3.9% in 4 and 2.6% in 6. The duty's 3.279 A makes the loss.
  const result = check(submersible({ 'parameters.surfaceCableLength': '300 m' }));
  expect(line(result, 'cable').key).toBe('cable-6');
  expect(result.operatingPoint.powerParts.cableLoss.value).toBeCloseTo(
    (3 * 3.279 ** 2 * (0.025 / 6) * 342) / 1000,
    3,
  );
});

test.each([
  // 2.2 kW needs 6.19 kVA direct on line, or 1.5 × its rated 3.62 kVA softly, and this site leaves 0.849 of a set.
  ['direct-on-line', 'generator-6.5', 'generator-8'],
  ['soft', 'generator-5.5', 'generator-6.5'],
])('a generator that is left out is the cheapest that starts the motor (%s)', (starter, tooSmall, enough) => {
  const on = (generator) =>
    check(submersible({ 'equipment.supply': { type: 'generator', starter, generator } }));
  const passing = catalog
    .all('generator')
    .map(({ key }) => on(key))
    .filter(({ verdict }) => verdict !== 'fail');
  expect([on(tooSmall).verdict, on(enough).verdict]).toEqual(['fail', 'warn']);
  expect(on().economics.lifeCycleCost).toBe(
    Math.min(...passing.map(({ economics }) => economics.lifeCycleCost)),
  );
});

test('the bill has whole lengths and what an installer needs', () => {
  const result = check(progressiveCavity());
  expect(result.billOfQuantities.map(({ item }) => item).sort()).toEqual([
    'belt-drive',
    'chlorination',
    'column',
    'drivehead',
    'dry-run-protection',
    'engine',
    'engine-house',
    'headworks',
    'installation',
    'main',
    'pump',
    'relief-valve',
    'trench',
    'water-meter',
  ]);
  expect(line(result, 'main')).toMatchObject({ quantity: 7, unit: 'coil', amount: 2058, priceBasis: 'user' });
  expect(line(result, 'column')).toMatchObject({ quantity: 27, amount: 81 * 34 });
});

test('an engine wears by its running hours', () => {
  const replacements = (dailyVolume) =>
    check(progressiveCavity({ demand: { dailyVolume, pumpingHours: '24 h' } })).economics.lifeCycleParts
      .replacements;
  // At 12,000 h, one hour a day outlasts the 20 years, and 2.74 hours a day takes a second engine in year 12.
  const perHour = 1.3962 * 3.6;
  expect(
    relativeError(
      replacements(`${(perHour * 1000) / 365} m3`) - replacements(`${perHour} m3`),
      3280 * 1.15 * 1.08 ** -12,
    ),
  ).toBeLessThan(0.002);
});

test('another currency scales every cost, and a missing rate is named', () => {
  const inShillings = check(
    submersible({ economics: { currency: 'KES', exchangeRates: { KES: 130 } } }),
  ).economics;
  expect(inShillings.currency).toBe('KES');
  expect(inShillings.lifeCycleCost / check(submersible()).economics.lifeCycleCost).toBeCloseTo(130, 3);
  expect(faultsOf(() => check(submersible({ 'equipment.pump.price.currency': 'EUR' })))).toEqual({
    'economics.exchangeRates.EUR': expect.stringContaining('"case-sub-91-38" is priced in EUR'),
  });
});

test('a result says which ratings are illustrative, which prices are estimates and which are missing', () => {
  const { dataQuality, components } = check(example('check-progressive-cavity'));
  expect(dataQuality.illustrativeRatings).toContainEqual({
    key: 'lister-petter-tr1',
    fields: ['clutch', 'specificFuel'],
  });
  expect(dataQuality.estimatedPrices).toContain('engine');
  expect(components).toContainEqual(expect.objectContaining({ key: 'pc-shaft-22', revision: 1 }));
  const unpriced = check(submersible({ 'equipment.pump.price': undefined }));
  expect(unpriced.dataQuality.missingPrices).toEqual(['pump']);
  expect(unpriced.components[0]).toMatchObject({ revision: null, provenance: { basis: 'user' } });
});

describe('assumptions', () => {
  const pathsOf = (request) => check(request).assumptions.map(({ path }) => path);

  test('are only the defaults that were used', () => {
    expect(pathsOf(submersible())).toEqual(
      expect.arrayContaining(['economics.gridPrice', 'parameters.powerFactor', 'rules.velocity.warn.min']),
    );
    for (const unused of [
      'economics.dieselPrice',
      'borehole.seasonalDrop',
      'parameters.peRoughness',
      'rules.belt-ratio.fail',
    ]) {
      expect(pathsOf(submersible())).not.toContain(unused);
    }
  });

  test.each(['check-submersible', 'check-progressive-cavity'])(
    'of %s can all be typed back at their paths, changing nothing',
    (name) => {
      const before = check(example(name));
      const figures = before.assumptions.filter(({ value }) => typeof value !== 'string');
      const after = check(
        edited(example(name), Object.fromEntries(figures.map(({ path, value }) => [path, value]))),
      );
      expect(figures.length).toBeGreaterThan(40);
      expect(after.assumptions.filter(({ value }) => typeof value !== 'string')).toEqual([]);
      expect(after.economics.lifeCycleCost).toBeCloseTo(before.economics.lifeCycleCost, 0);
    },
  );
});
