import { expect, test } from '@jest/globals';
import { FILE_FORMATS, readCatalog } from '#contracts';
import { localPump } from '../../test/support/supplier.ts';
import { exportCatalog, planImport, readCatalogFile } from './index.ts';

const plan = async (content) =>
  planImport(await readCatalogFile(Buffer.from(content)), readCatalog([localPump('other')]));
const imported = async (content) =>
  readCatalog((await plan(content)).revisions.map(({ document }) => document));
const NAMEPLATE = { frequency: 60, ratedCurrent: 4.2, serviceFactor: 1.15 };
const sheetOf = (frequency) =>
  [
    'kind,key,diameter (mm),motor power (hp),voltage (V),phases,Frequency (Hz),Rated current (A),Service factor,flow (gpm),head (ft)',
    `submersible,p1,98,2,460,3,${frequency},4.2,1.15,10,260`,
    ',,,,,,,,,30,160',
  ].join('\n');

test("a supplier's sheet gives a motor's frequency, current and service factor", async () => {
  expect((await imported(sheetOf(60))).get('p1')).toMatchObject(NAMEPLATE);
  expect((await plan(sheetOf(55))).report.rows[0].errors).toEqual([
    { path: 'row 2, column "frequency"', message: expect.stringContaining('50 Hz or 60 Hz') },
  ]);
});

test.each(FILE_FORMATS)("they outlast an export as %s, as does a generator's frequency", async (format) => {
  const own = readCatalog([
    { ...localPump('p1'), frequency: '60 Hz', ratedCurrent: '4.2 A', serviceFactor: 1.15 },
    localPump('p2'),
    {
      kind: 'generator',
      key: 'g1',
      ratedPower: '8 kW',
      ratedApparentPower: '10 kVA',
      frequency: '60 Hz',
      rating: {
        units: { power: 'kW', fuelRate: 'L/h' },
        points: [
          { power: 4, fuelRate: 1.6 },
          { power: 8, fuelRate: 2.8 },
        ],
      },
    },
  ]);
  const back = await imported(await exportCatalog(own, format));
  expect([back.get('p1'), back.get('g1')]).toMatchObject([NAMEPLATE, { frequency: 60 }]);
  expect(back.get('p2').ratedCurrent).toBeUndefined();
});
