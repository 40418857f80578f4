import { Readable, Writable } from 'node:stream';
import { expect, test } from '@jest/globals';
import { previewBatch } from '#batches';
import { seedCatalog } from '#seed';
import { askUnits, columnsOf, withColumns } from './batch-columns.ts';

const SETTINGS = { delivery: { length: '200 m', rise: '10 m' }, demand: { population: 300 } };

async function conversation(typed, settings = SETTINGS) {
  let said = '';
  const answers = await askUnits(
    (choices) =>
      previewBatch(Buffer.from('name,SWL,Yield\nA,20,80'), withColumns(settings, choices), seedCatalog()),
    Readable.from([typed]),
    new Writable({ write: (text, _, done) => done(void (said += text)) }),
  );
  return { answers, said };
}

test('each missing unit is asked for, and again where the answer does not fit', async () => {
  const { answers, said } = await conversation('L/s\nft\nkg\nskip\n');
  expect(answers).toEqual({ SWL: { unit: 'ft' }, Yield: null });
  expect(said).toContain('a flow is not a length');
  expect(said).toContain('"kg" is not a unit for this');
  expect(said).toContain('--column "SWL=ft" --column "Yield=skip"');
});

test.each(['\n', 'm\n'])('no unit is assumed where %j is all that is typed', async (typed) => {
  expect((await conversation(typed)).answers).toBeUndefined();
});

test('nothing is asked where a unit would not be enough', async () => {
  expect(await conversation('m\nm\n', {})).toEqual({ answers: undefined, said: '' });
});

test('a unit keeps the field that the settings give its column', () => {
  expect(withColumns({ columns: { kina: 'borehole.depth' } }, { kina: { unit: 'ft' } })).toEqual({
    columns: { kina: { field: 'borehole.depth', unit: 'ft' } },
  });
});

test('--column gives a unit, a field or both, or skips', () => {
  expect(columnsOf(['SWL=m b.g.l.', 'Q=m3/h', 'jina=name', 'Hauteur=delivery.rise ft', 'F=skip'])).toEqual({
    SWL: { unit: 'm b.g.l.' },
    Q: { unit: 'm3/h' },
    jina: { field: 'name' },
    Hauteur: { field: 'delivery.rise', unit: 'ft' },
    F: null,
  });
  expect(() => columnsOf(['SWL'])).toThrow('as in "SWL=m"');
});
