import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { example } from '../support/cases.ts';
import { finished } from '../support/jobs.ts';
import { longDesign, many, MB, noisyInp, sitesSheet } from '../support/large-inputs.ts';
import { withEmptyServer } from '../support/product.ts';
import { file, json, sendAndCancel, STATED_LIMITS } from '../support/stated-limits.ts';
import { startBystander } from './bystander.ts';
import { HEAVY_REQUESTS } from './heavy-requests.ts';

const CAP_MEGABYTES = 3072;
const SETTINGS = {
  WELLWRIGHT_WORKERS: '2',
  WELLWRIGHT_JOB_THREADS: '2',
  WELLWRIGHT_WORKER_MEGABYTES: '512',
  WELLWRIGHT_TRUST_PROXY: '1',
  // A --max-old-space-size in here would override the workers' own limit.
  NODE_OPTIONS: '',
};

const counted = (count) => count.toLocaleString('en');

/** Gives a function that prints a row for some work, and adds to `wrong` unless its answer has the status. */
function measurerOf(bystander, wrong) {
  console.log("| Request | Status | Seconds | Peak MB | A check's longest wait, ms |\n|---|---|---|---|---|");
  return async (name, status, work) => {
    await bystander.report();
    const start = performance.now();
    const answer = await work();
    const seconds = (performance.now() - start) / 1000;
    const { longestWait, megabytes } = await bystander.report();
    const figures = [answer.status, seconds.toFixed(2), Math.round(megabytes), Math.round(longestWait)];
    console.log(`| ${name} | ${figures.join(' | ')} |`);
    if (answer.status !== status)
      wrong.push(`${name} should give ${status}: ${answer.bytes.subarray(0, 400)}`);
    return answer;
  };
}

async function tryStatedLimits(server, measure) {
  for (const { name, within, above } of STATED_LIMITS)
    for (const { size, status, request } of [within, above]) {
      const made = request();
      await measure(`${name}: ${counted(size)}`, status, () => sendAndCancel(server.admin, made));
    }
}

/** The limits that only many requests reach. Each caller is an address of its own, as a proxy would name it. */
async function tryCrowds(server, measure) {
  const [starter, hoarder, greedy, other] = many(4, (at) =>
    server.as({ 'x-forwarded-for': `192.0.2.${at}` }),
  );
  const cancel = (jobs) => Promise.all(jobs.map(({ headers }) => starter('DELETE', headers.get('location'))));

  const batch = file('/v1/batches', sitesSheet(2000));
  const jobs = [];
  while (jobs.length < 19) jobs.push(await starter(...batch));
  jobs.push(await measure('Jobs under way: 20', 202, () => starter(...batch)));
  await measure('Jobs under way: 21', 429, () => starter(...batch));
  await cancel(jobs);

  const large = file('/v1/networks', noisyInp(25 * MB), { prefer: 'respond-async' });
  const kept = [];
  await measure('Jobs kept: 24 MB networks until 500 MB', 429, async () => {
    for (;;) {
      const answer = await hoarder(...large);
      if (answer.status !== 202 || kept.push(answer) > 40) return answer;
      await finished(hoarder, answer);
    }
  });
  await cancel(kept);

  const slow = json('/v1/designs', { ...longDesign(), limit: 20 });
  const running = many(6, () => greedy(...slow));
  await sleep(500);
  await measure("A design behind six long ones of another client's", 200, () =>
    other('POST', '/v1/designs', example('design-village')),
  );
  await Promise.all(running);

  const sweep = json('/v1/sweeps', example('sweep-engine-speed'));
  await measure('Calculations waiting: 400 at once', 503, async () => {
    const answers = await Promise.all(many(400, () => greedy(...sweep)));
    return answers.find(({ status }) => status !== 200) ?? answers[0];
  });
}

async function tryHeavy(requests, server, measure) {
  for (let next = await requests.next(); !next.done;) {
    const [name, status, request, state] = next.value;
    const answer = await measure(name, status, async () => {
      if (!state) return sendAndCancel(server.admin, request);
      const started = await server.admin(...request);
      const job = await finished(server.admin, started);
      if (job.state !== state) throw new Error(`${name} is ${job.state}: ${job.error?.detail}`);
      return started;
    });
    next = await requests.next(answer);
  }
}

async function tryLimits(server) {
  const bystander = startBystander(server);
  try {
    execFileSync('prlimit', [`--pid=${server.pid}`, `--data=${CAP_MEGABYTES * MB}`]);
    console.log(
      `The kernel caps the server's writable memory, all threads together, at ${CAP_MEGABYTES} MB (RLIMIT_DATA). ` +
        `Each worker's heap is capped at ${SETTINGS.WELLWRIGHT_WORKER_MEGABYTES} MB. Peak MB is resident memory.`,
    );
    await Promise.all(many(2, () => server.post('/v1/designs', example('design-village'))));
    const wrong = [];
    const measure = measurerOf(bystander, wrong);
    await measure('Nothing, for two seconds', 200, () => sleep(2000, { status: 200 }));
    const parts = {
      stated: () => tryStatedLimits(server, measure),
      crowds: () => tryCrowds(server, measure),
    };
    for (const [name, requestsTo] of Object.entries(HEAVY_REQUESTS))
      parts[name] = () => tryHeavy(requestsTo(server), server, measure);
    for (const name of process.env.LIMITS_PARTS?.split(',') ?? Object.keys(parts)) await parts[name]();
    if (wrong.length > 0) throw new Error(wrong.join('\n'));
  } finally {
    await bystander.stop();
  }
}

/** Needs Linux, for prlimit and /proc. LIMITS_PARTS names some of the parts, with commas. */
export const benchmarkLimits = () => withEmptyServer(tryLimits, SETTINGS);
