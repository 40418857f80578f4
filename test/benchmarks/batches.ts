import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { BIN, scratchFolder, withEmptyServer } from '../support/product.ts';
import { villages } from '../support/villages.ts';
import { latencyClient, p95Of, rounded } from './latency.ts';

const [SITES, MANY_SITES, TARGET_SECONDS] = [10_000, 100_000, 120];
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function runCommand(sites) {
  const folder = scratchFolder();
  const input = sheetOfSites(sites);
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, BIN, 'batch', '-', '--json', '--out', join(folder, 'out.csv')],
    { input, encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  const { rows, verdicts } = JSON.parse(stdout);
  if (rows !== sites || verdicts.refused > 0) throw new Error('The batch did not design every row.');
  return {
    seconds,
    megabytes: Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, peak]) => peak / 1024)),
  };
}

/** Takes about ten times as long as the batch of 10,000. */
export function benchmarkBatchGrowth() {
  const [some, many] = [SITES, MANY_SITES].map(runCommand);
  console.log(
    `wellwright batch took ${rounded(some.seconds)} s and ${rounded(some.megabytes)} MB for ${SITES} sites. Ten times as many took ` +
      `${rounded(many.seconds / some.seconds)} × the time and ${rounded(many.megabytes / some.megabytes)} × the memory.`,
  );
}

/** Times a batch from upload to file, and then single designs while another runs. */
async function timeBatch(server) {
  const client = latencyClient(server);
  try {
    const sheet = sheetOfSites(SITES);
    const start = performance.now();
    const job = await finished(server.admin, await server.admin('POST', '/v1/batches', sheet), 1000);
    const { status } = await server.admin('GET', `/v1/jobs/${job.id}/file`);
    const seconds = (performance.now() - start) / 1000;
    if (status !== 200) throw new Error(`The batch is ${job.state}.`);
    console.log(
      `The server designed ${SITES} sites in ${rounded(seconds / TARGET_SECONDS)} × the target of ${TARGET_SECONDS} s (${rounded(seconds)} s).`,
    );

    const designs = villages(400, 7);
    await client.timesOf('/v1/designs', designs);
    const idle = p95Of(await client.timesOf('/v1/designs', designs));
    const { id } = (await server.admin('POST', '/v1/batches', sheet)).body;
    const busy = p95Of(await client.timesOf('/v1/designs', designs));
    const { state, done } = (await server.admin('GET', `/v1/jobs/${id}`)).body;
    if (state !== 'running') throw new Error('The batch ended before the designs did.');
    console.log(
      `While a batch did ${done} rows, a design's p95 over HTTP was ${rounded(busy / idle)} × that on an idle server ` +
        `(${rounded(busy)} ms against ${rounded(idle)} ms).`,
    );
  } finally {
    client.close();
  }
}

export const benchmarkServedBatch = () => withEmptyServer(timeBatch);
