import 'reflect-metadata';
import { expect, test } from '@jest/globals';
import { Database } from '../../dist/apps/api/database/database.js';
import { StepQueue } from '../../dist/apps/api/jobs/step-queue.js';
import { readSettings } from '../../dist/apps/api/settings.js';
import { emptyStore, SERVER_URL } from '../support/product.ts';

const [SERVERS, ROUNDS] = [8, 12];

// In one process, since servers of their own reach this step together too seldom to show a deadlock.
(SERVER_URL ? test : test.skip)('servers that set up the job queue at one instant all start', async () => {
  const store = await emptyStore();
  const settings = readSettings(store.env);
  const databases = await Promise.all(Array.from({ length: SERVERS }, () => Database.open(settings)));
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const undo = round % 2 ? "SELECT pgboss.delete_queue('steps')" : 'DROP SCHEMA IF EXISTS pgboss CASCADE';
      await databases[0].execute(undo);
      const starts = databases.map((database) => new StepQueue(database, settings).onModuleInit());
      expect((await Promise.allSettled(starts)).filter(({ reason }) => reason)).toEqual([]);
      expect((await databases[0].execute('SELECT name FROM pgboss.queue')).rows).toEqual([{ name: 'steps' }]);
    }
  } finally {
    await Promise.all(databases.map((database) => database.close()));
    await store.remove();
  }
});
