import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { knownMigrations } from '../../dist/apps/api/database/migrate.js';
import { printedOf } from '../support/printed.ts';
import { emptyStore, startServer, wellwright } from '../support/product.ts';

const fixture = (...path) => packageFile('test', 'fixtures', 'backups', ...path);
const backups = readdirSync(fixture()).filter((file) => file.endsWith('.backup'));
const recordOf = (backup) =>
  JSON.parse(gunzipSync(readFileSync(fixture(backup.replace('.backup', '.answers.json.gz')))));

describe.each(backups)('%s', (backup) => {
  const { key, results, checksums, answers, printed } = recordOf(backup);
  let store, server, keeper;

  beforeAll(async () => {
    store = await emptyStore();
    expect(wellwright(['restore', fixture(backup)], { env: store.env })).toMatchObject({ status: 0 });
    server = await startServer(store);
    keeper = await server.signIn('keeper');
  });

  afterAll(async () => {
    await server?.stop();
    await store.remove();
  });

  test('its migrations are unchanged', () => {
    expect(Object.fromEntries(knownMigrations().map(({ name, checksum }) => [name, checksum]))).toMatchObject(
      checksums,
    );
  });

  test('all that it holds reads as it did', async () => {
    for (const [path, answer] of Object.entries(answers))
      expect({ path, answer: (await keeper('GET', path)).body }).toMatchObject({ path, answer });
  });

  // The first backups did not record what they printed.
  if (printed)
    test('its proposals and bills print word for word as they did', async () => {
      for (const { result, query, was } of printed)
        expect(await printedOf((path) => keeper('GET', path), result, query)).toEqual(was);
    });

  test('its API key still works, and its results still recalculate and print', async () => {
    const script = server.as({ authorization: `Bearer ${key}` });
    for (const result of results) {
      const parts =
        answers[result].kind === 'network' ? ['recalculation'] : ['recalculation', 'proposal', 'bill'];
      for (const part of parts)
        expect([part, (await script('GET', `${result}/${part}`)).status]).toEqual([part, 200]);
    }
  });
});

test('every migration is in some backup', () => {
  const covered = backups.flatMap((backup) => Object.keys(recordOf(backup).checksums));
  expect(
    knownMigrations()
      .map(({ name }) => name)
      .filter((name) => !covered.includes(name)),
  ).toEqual([]);
});
