import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { example } from '../support/cases.ts';
import { emptyStore, startServer } from '../support/product.ts';

const CHECKS = 500;
/** Spreads the checks over many designs, and keeps them from crowding between two. */
const PAUSE_MS = 5;
/** Enough to keep the standing workers busy. */
const DESIGNERS = 2;

const p95Of = (times) => times.toSorted((first, second) => first - second)[Math.floor(times.length * 0.95)];
const rounded = (value) => Number(value.toPrecision(3));

/** Prints how much designs like this one, run without pause, slow a check over HTTP. */
export async function benchmarkNotBlocking(design) {
  const store = await emptyStore();
  const agent = new Agent({ keepAlive: true });
  let server;

  /** The answer is dropped unread, since parsing a design here would delay the check being timed. */
  async function timeOf(path, body) {
    const start = performance.now();
    const options = { method: 'POST', agent, headers: { 'content-type': 'application/json' } };
    const [response] = await once(request(server.url + path, options).end(body), 'response');
    await once(response.resume(), 'end');
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
    return performance.now() - start;
  }

  const [checkText, designText] = [example('check-submersible'), design].map((body) => JSON.stringify(body));
  const runDesign = () => timeOf('/v1/designs', designText);
  async function timeChecks() {
    const times = [];
    while (times.length < CHECKS) {
      times.push(await timeOf('/v1/checks', checkText));
      await sleep(PAUSE_MS);
    }
    return times;
  }

  try {
    server = await startServer(store);
    await Promise.all(Array.from({ length: DESIGNERS }, runDesign));
    await timeChecks();
    const idle = p95Of(await timeChecks());

    let isTiming = true;
    let designs = 0;
    const [times] = await Promise.all([
      timeChecks().finally(() => (isTiming = false)),
      ...Array.from({ length: DESIGNERS }, async () => {
        for (; isTiming; designs++) await runDesign();
      }),
    ]);
    const busy = p95Of(times);
    console.log(
      `While ${DESIGNERS} clients ran ${designs} designs without pause, a check's p95 over HTTP was ` +
        `${rounded(busy / idle)} × that on an idle server (${rounded(busy)} ms against ${rounded(idle)} ms).`,
    );
  } finally {
    agent.destroy();
    await server?.stop();
    await store.remove();
  }
}
