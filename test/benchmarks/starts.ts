import { spawnSync } from 'node:child_process';
import { emptyStore, startServer, wellwright } from '../support/product.ts';
import { medianOf, rounded } from './latency.ts';

const [COMMAND_SECONDS, SERVER_SECONDS] = [0.7, 4];

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function medianSeconds(run) {
  const times = [];
  for (let turn = 0; turn < 11; turn++)
    times.push(
      await secondsOf(() => {
        if (run().status !== 0) throw new Error('The command failed.');
      }),
    );
  return medianOf(times);
}

export async function benchmarkStarts() {
  const bare = await medianSeconds(() => spawnSync(process.execPath, ['-e', '0']));
  for (const file of ['design-village', 'design-solar']) {
    const seconds = await medianSeconds(() => wellwright(['design', `examples/${file}.json`]));
    console.log(
      `wellwright design on ${file} takes ${rounded(seconds / COMMAND_SECONDS)} × the target of ${COMMAND_SECONDS} s ` +
        `(${rounded(seconds)} s, of which Node itself takes ${rounded(bare)} s).`,
    );
  }
  const store = await emptyStore();
  const times = [];
  for (let turn = 0; turn < 6; turn++) {
    let server;
    times.push(await secondsOf(async () => (server = await startServer(store)).get('/health')));
    await server.stop();
  }
  await store.remove();
  const later = medianOf(times.slice(1));
  console.log(
    `A later server start takes ${rounded(later / SERVER_SECONDS)} × the target of ${SERVER_SECONDS} s (${rounded(later)} s; the first took ${rounded(times[0])} s).`,
  );
}
