import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { Database } from '../../dist/apps/api/database/database.js';
import { JobPieces } from '../../dist/apps/api/jobs/job-pieces.js';
import { JobsRepository } from '../../dist/apps/api/jobs/jobs.repository.js';
import { StepQueue } from '../../dist/apps/api/jobs/step-queue.js';
import { readSettings } from '../../dist/apps/api/settings.js';
import { emptyStore } from '../support/product.ts';

const [LONG, LONG_TEXT] = [randomBytes(1_000_003), JSON.stringify('é水'.repeat(200_001))];

let store, database, pieces, jobs;

beforeAll(async () => {
  store = await emptyStore();
  const settings = readSettings(store.env);
  database = await Database.open(settings);
  const queue = new StepQueue(database, settings);
  await queue.onModuleInit();
  pieces = new JobPieces(database);
  jobs = new JobsRepository(database, queue, pieces, settings);
});

afterEach(() => database.execute('DELETE FROM job; DELETE FROM job_piece'));

afterAll(async () => {
  await database.close();
  await store.remove();
});

const pieceCount = () => database.prisma.jobPiece.count();
const isSame = (first, second) => Buffer.compare(first, second) === 0;

/** A job of one long step, under a long plan. */
async function create(admit = () => undefined) {
  const { id } = await jobs.create(
    {
      kind: 'design',
      name: null,
      ownerId: null,
      starter: 'anyone',
      plan: LONG_TEXT,
      catalog: '{}',
      bytes: 0,
    },
    [{ firstRow: 1, rows: 1, content: LONG }],
    admit,
  );
  const step = await database.prisma.jobStep.findFirst({ where: { jobId: id }, select: { id: true } });
  return { id, step: await jobs.step(step.id) };
}

test('a long plan, input, output and outcome read as they were', async () => {
  const { id, step } = await create();
  expect(isSame(await jobs.contentOf(step), LONG)).toBe(true);
  const output = randomBytes(2 ** 19);
  await jobs.finishStep(step, output);
  await jobs.end(id, 'completed', LONG_TEXT);
  const outputs = [...(await jobs.contentsOf(id)), ...(await jobs.contentAround(id, 1))];
  expect(outputs.map((read) => isSame(read, output))).toEqual([true, true]);
  const texts = [(await jobs.termsOf(id)).plan, await jobs.outcomeOf(await jobs.find(id))];
  expect(texts.map((text) => text === LONG_TEXT)).toEqual([true, true]);
});

test('so does a long value that an earlier version stored whole', async () => {
  const { id } = await create();
  await database.prisma.job.update({ where: { id }, data: { plan: LONG_TEXT } });
  expect((await jobs.termsOf(id)).plan === LONG_TEXT).toBe(true);
});

test.each([
  ['cancelled', (id) => jobs.end(id, 'cancelled')],
  ['deleted', (id) => jobs.remove(id)],
])('a job that is %s leaves no pieces, and a late reader is told', async (_, endJob) => {
  const { id, step } = await create();
  expect(await pieceCount()).toBeGreaterThan(0);
  await endJob(id);
  expect(await pieceCount()).toBe(0);
  await expect(jobs.contentOf(step)).rejects.toThrow('has been deleted');
});

test('a job that is refused stores nothing', async () => {
  const refuse = () => {
    throw new Error('No room');
  };
  await expect(create(refuse)).rejects.toThrow('No room');
  expect(await pieceCount()).toBe(0);
});

test('pieces with no job are removed once they are old, and no others', async () => {
  await create();
  const needed = await pieceCount();
  await pieces.store('lost', LONG);
  await database.prisma.jobPiece.updateMany({ data: { storedAt: new Date(0) } });
  const ticket = await pieces.store('coming', LONG);
  await jobs.removeExpired();
  expect(isSame(await pieces.read(ticket), LONG)).toBe(true);
  expect(await database.prisma.jobPiece.count({ where: { jobId: { not: 'coming' } } })).toBe(needed);
});

test('a step that ends just as its job is cancelled does not count', async () => {
  const { id, step } = await create();
  // The first half of cancelling. Its steps are removed next.
  await database.prisma.job.update({ where: { id }, data: { state: 'cancelled' } });
  expect(await jobs.finishStep(step, Buffer.from('{}'))).toBe(false);
  expect((await jobs.find(id)).done).toBe(0);
});
