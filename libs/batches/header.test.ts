import { describe, expect, test } from '@jest/globals';
import { BASIC, catalog, KANYE, refusalOf, run, SITES, withColumns } from '../../test/support/batches.ts';
import { previewBatch } from './index.ts';

describe('columns', () => {
  const lastColumn = async (heading, settings = {}) =>
    (await previewBatch(Buffer.from(withColumns(heading, '5')), settings, catalog)).columns.at(-1);

  test.each([
    ['borehole.seasonalDrop (ft)', 'borehole.seasonalDrop'],
    ['Elevation (m)', 'site.altitude'],
    ['demand (m3/day)', 'demand.dailyVolume'],
    ['demand (m3/h)', 'demand.flow'],
    ['Diesel price (USD/L)', 'economics.dieselPrice'],
    ['depth source', null],
    ['pump status', null],
    ['Pump (kW)', null],
    ['latitude', null],
    ['District', null],
  ])('"%s" is %s', async (heading, field) => {
    expect(await lastColumn(heading)).toMatchObject({ heading, field });
  });

  test.each([
    ['pumping rate (m3/h)', "a test's flow or the design flow"],
    ['safe yeild (m3/h)', 'Safe yield'],
  ])('"%s" is not guessed, and can be said', async (heading, hint) => {
    expect(await lastColumn(heading)).toMatchObject({ field: null, note: expect.stringContaining(hint) });
    expect(await lastColumn(heading, { columns: { F: 'borehole.safeYield' } })).toMatchObject({
      field: 'borehole.safeYield',
      unit: 'm3/h',
    });
  });

  test.each([
    [withColumns('depth', '80'), {}, 'column "depth": Its numbers have no unit'],
    [withColumns('depth (masl)', '80'), {}, '"masl"'],
    [withColumns('pupils (thousands)', '1'), {}, '"thousands" is not a unit'],
    [withColumns('diesel price (KES/L)', '170'), {}, 'Give it in USD'],
    [withColumns('static level (ft)', '98'), {}, 'both give "Water level at rest"'],
    ['name,population,SWL (m),rise (m)\nA,1,2,3', {}, 'No column gives "Distance to the tank"'],
    [SITES, { suplies: [] }, 'settings.suplies: "suplies" is not a known setting. The nearest is "supplies"'],
    [SITES, { demand: { perPerson: 25 } }, 'settings.demand.perPerson: 25 has no unit'],
    [SITES, { columns: { 'rise (m)': 'delivery.raise' } }, 'The nearest is "delivery.rise"'],
    [SITES, { columns: { riser: null } }, 'The sheet has no such column'],
    [SITES, { supplies: ['solar'] }, 'Solar needs the sun'],
    [BASIC, {}, 'no site under the headings'],
    [`${SITES}"Open,1`, {}, 'row 6: A quote is opened'],
  ])('what would spoil every row is refused once: %#', async (sheet, settings, cause) => {
    expect(await refusalOf(sheet, settings)).toContain(cause);
  });

  test('a sheet in an unknown language can be mapped whole', async () => {
    const columns = {
      jina: 'name',
      watu: 'demand.population',
      kina: { field: 'borehole.staticLevel', unit: 'ft' },
    };
    const { request } = await run('jina,watu,kina\nA,900,100', { columns, delivery: KANYE.delivery });
    expect(request(2)).toMatchObject({
      name: 'A',
      demand: { population: 900 },
      borehole: { staticLevel: { value: 100, unit: 'ft' } },
    });
  });
});
