import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkRequestSchema, runCheck } from '#contracts';
import { seedCatalog } from '#seed';
import { edited, example } from '../../../../test/support/cases.ts';
import { runs } from '../../../../test/support/random-catalog.ts';
import { SUNS } from '../../../../test/support/sun.ts';
import { between } from '../../../../test/support/villages.ts';
import { settlePlace } from '../../place.ts';
import { needOf } from './need.ts';
import { solveSolar } from './solve-solar.ts';
import { sunlightOf } from './sunlight.ts';

const catalog = seedCatalog();
const onOffer = {
  cables: catalog.all('cable'),
  generators: catalog.all('generator'),
  inverters: catalog.all('solar-inverter'),
};

const stations = fc
  .record({
    sun: fc.constantFrom(...Object.values(SUNS)),
    set: fc.constantFrom(
      ['sp-5a-12', 'solar'],
      ['sp-8a-15', 'solar'],
      ['sp-5a-17', 'hybrid'],
      ['scs-20-180-120-bl', 'solar'],
    ),
    kilowatts: between(0.5, 8),
    tilt: between(0, 60),
    level: between(5, 30),
    safeYield: between(3, 9),
    demand: between(5, 50),
    tank: fc.oneof(between(0.1, 80), fc.constant(20_000)),
    pattern: fc.option(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 24, maxLength: 24 }), {
      nil: undefined,
    }),
  })
  .map(({ sun, set: [pump, type], kilowatts, tilt, level, safeYield, demand, tank, pattern }) =>
    edited(example('check-solar'), {
      'site.solar': sun,
      'borehole.staticLevel': `${level} m`,
      'borehole.safeYield': `${safeYield} m3/h`,
      demand: { dailyVolume: `${demand} m3`, pattern },
      'storage.volume': `${tank} m3`,
      'equipment.pump': pump,
      'equipment.supply': { type, arrayPower: `${kilowatts} kW`, tilt },
    }),
  );

function solved(body) {
  const request = catalog.read(checkRequestSchema, body);
  return solveSolar(request.equipment, settlePlace(request, request.equipment.supply.type, []), onOffer);
}

test('water balances in every hour, within the tank and under the safe yield', () => {
  let hoursShort = 0;
  fc.assert(
    fc.property(stations, (body) => {
      const { pumped, backup, overflow, demand, shortfall, stored } = solved(body).year;
      const [volume, safeYield] = [body.storage.volume, body.borehole.safeYield].map(Number.parseFloat);
      const faults = [...stored.keys()].filter((hour) => {
        const gained = pumped[hour] + backup[hour] - overflow[hour] - (demand[hour] - shortfall[hour]);
        hoursShort += Number(shortfall[hour] > 0);
        return !(
          Math.abs(stored[hour] - stored.at(hour - 1) - gained) < 1e-6 &&
          Math.min(stored[hour], pumped[hour], backup[hour], overflow[hour], shortfall[hour]) >= 0 &&
          stored[hour] <= volume &&
          pumped[hour] + backup[hour] <= safeYield + 1e-9 &&
          (shortfall[hour] === 0 || stored[hour] === 0) &&
          (overflow[hour] === 0 || stored[hour] === volume)
        );
      });
      expect(faults).toEqual([]);
      expect(demand.reduce((sum, drawn) => sum + drawn) / 365).toBeCloseTo(
        Number.parseFloat(body.demand.dailyVolume),
        6,
      );
    }),
    runs(60),
  );
  expect(hoursShort).toBeGreaterThan(1000);
});

test("the search's quick balance lacks what the hourly one does", () => {
  fc.assert(
    fc.property(stations, (body) => {
      const { place, response, plant, plane, storage, year } = solved(
        edited(body, { 'equipment.supply.type': 'solar' }),
      );
      fc.pre(!!response);
      const balance = needOf(place).balance();
      balance.fill(
        {
          response,
          output: sunlightOf(place).outputOn(plane, plant.powerCoefficient),
          usefulPower: plant.usefulPower,
        },
        storage.volume,
        () => false,
      );
      expect(balance.shortfallWith(storage.volume)).toEqual({
        worstDaily: expect.closeTo(Math.max(...year.months.map(({ shortfall }) => shortfall)), 6),
        total: expect.closeTo(
          year.shortfall.reduce((sum, lacking) => sum + lacking),
          6,
        ),
      });
    }),
    runs(40),
  );
});

test('a larger array or tank never gives less, in any month', () => {
  let gains = 0;
  fc.assert(
    fc.property(
      stations,
      fc.constantFrom('equipment.supply.arrayPower', 'storage.volume'),
      between(1.001, 3),
      (given, path, factor) => {
        const body = edited(given, { 'equipment.supply.type': 'solar' });
        const [amount, unit] = path
          .split('.')
          .reduce((owner, name) => owner[name], body)
          .split(' ');
        const [before, after] = [body, edited(body, { [path]: `${amount * factor} ${unit}` })].map(
          (request) => runCheck(request, catalog).solar,
        );
        before.months.forEach(({ dailyVolume, delivered }, month) => {
          expect(after.months[month].dailyVolume.value).toBeGreaterThanOrEqual(dailyVolume.value);
          expect(after.months[month].delivered.value).toBeGreaterThanOrEqual(delivered.value);
        });
        gains += Number(after.shortfall.value < before.shortfall.value);
      },
    ),
    runs(60),
  );
  expect(gains).toBeGreaterThan(10);
});
