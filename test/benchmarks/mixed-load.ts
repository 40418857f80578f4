import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom, sumOf } from '#numerics';
import { edited, example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { withEmptyServer } from '../support/product.ts';
import { localPump } from '../support/supplier.ts';
import { villages } from '../support/villages.ts';
import { medianOf, rounded } from './latency.ts';

const [CLIENTS, MINUTES] = [8, Number(process.env.LOAD_MINUTES ?? 5)];

const megabytesOf = (pid) => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;

/** Each with its share of the load. */
function errandsOf(anyone, planner, admin, random) {
  const sites = villages(200);
  const site = () => sites[Math.floor(random() * sites.length)];
  const post = (path, name) => () => anyone('POST', `/v1/${path}`, example(name));
  async function keepProject() {
    const project = `/v1/projects/${(await planner('POST', '/v1/projects', { name: 'Load' })).body.id}`;
    const { id } = (await planner('POST', `${project}/results`, { request: { ...site(), limit: 3 } })).body;
    await planner('GET', `${project}/results/${id}`);
    await planner('DELETE', project);
  }
  async function runBatch() {
    const job = await finished(planner, await planner('POST', '/v1/batches', sheetOfSites(5)), 500);
    if (job.state !== 'completed') throw new Error(`A batch is ${job.state}.`);
    await planner('GET', `/v1/jobs/${job.id}/file`);
    await planner('DELETE', `/v1/jobs/${job.id}`);
  }
  return [
    [80, post('checks', 'check-submersible')],
    [50, () => anyone('POST', '/v1/designs', site())],
    [20, () => anyone('GET', '/v1/catalog?q=sp')],
    [10, () => anyone('GET', '/')],
    [10, () => anyone('POST', '/v1/checks', { borehole: { staticLevel: 3 } })],
    [10, post('networks', 'network-village')],
    [10, post('simulations', 'simulation-breakdown')],
    [10, keepProject],
    [4, post('schedules', 'schedule-tariff')],
    [4, post('sweeps', 'sweep-engine-speed')],
    [4, post('designs', 'design-solar')],
    [4, post('reports/proposal', 'design-village')],
    [1, runBatch],
    [
      1,
      () =>
        admin(
          'PUT',
          '/v1/catalog/local-pump',
          edited(localPump(), { 'price.amount': 300 + Math.floor(300 * random()) }),
        ),
    ],
  ].flatMap(([share, errand]) => Array(share).fill(errand));
}

/** Needs Linux, for /proc. */
export function benchmarkMixedLoad() {
  return withEmptyServer(async (server) => {
    const statuses = {};
    const counted =
      (caller) =>
      async (...request) => {
        const answer = await caller(...request);
        statuses[answer.status] = (statuses[answer.status] ?? 0) + 1;
        return answer;
      };
    const random = seededRandom(1);
    const errands = errandsOf(
      ...[server.as({}), await server.newPlanner('planner'), server.admin].map(counted),
      random,
    );
    const byMinute = [];
    async function watchMemory() {
      while (byMinute.length < MINUTES) {
        const samples = [];
        while (samples.length < 60) samples.push(await sleep(1000).then(() => megabytesOf(server.pid)));
        byMinute.push(medianOf(samples));
      }
    }
    async function client() {
      while (byMinute.length < MINUTES) await errands[Math.floor(random() * errands.length)]();
    }
    await Promise.all([watchMemory(), ...Array.from({ length: CLIENTS }, client)]);
    console.log(
      `${CLIENTS} clients sent ${sumOf(Object.values(statuses), Number)} requests in ${MINUTES} minutes, answered ${JSON.stringify(statuses)}. ` +
        `Memory in the last minute was ${rounded(byMinute.at(-1) / byMinute[1])} × that in the second (${byMinute.map(Math.round).join(', ')} MB).`,
    );
    if (Object.keys(statuses).some((status) => status >= 500)) throw new Error('The server gave a 5xx.');
  });
}
