import { setImmediate as settle } from 'node:timers/promises';
import { expect, jest, test } from '@jest/globals';

// NestJS does not load inside Jest.
jest.unstable_mockModule('../http/busy.exception.ts', () => ({ BusyException: class extends Error {} }));
const { FairQueue } = await import('./fair-queue.ts');

/** A task is named by its client's letter and a number, and runs until it is ended. */
function queueOf(threads, queueLength) {
  const queue = new FairQueue(threads, queueLength);
  const [started, refused, ends] = [[], [], {}];
  const work = (name) => new Promise((end) => (ends[name] = end) && started.push(name));
  return {
    started,
    refused,
    async ask(...names) {
      for (const name of names)
        queue
          .take({ address: name[0], gone: new AbortController().signal }, () => work(name))
          .catch(() => refused.push(name));
      await settle();
    },
    async end(name) {
      ends[name]();
      await settle();
    },
  };
}

test('one client may use every thread but the spare, which the next client gets at once', async () => {
  const { ask, end, started } = queueOf(2, 10);
  await ask('a1', 'a2', 'a3', 'b1', 'b2', 'c1');
  expect(started).toEqual(['a1', 'a2', 'b1']);
  await end('b1');
  await end('b2');
  await end('c1');
  expect(started).toEqual(['a1', 'a2', 'b1', 'b2', 'c1']);
  await end('a1');
  expect(started.at(-1)).toBe('a3');
});

test('in a full queue, the client with the most waiting gives up its latest', async () => {
  const { ask, refused } = queueOf(1, 4);
  await ask('a1', 'b1', 'a2', 'a3', 'a4', 'a5', 'a6', 'c1', 'c2', 'c3');
  expect(refused.sort()).toEqual(['a4', 'a5', 'a6', 'c3']);
});
