import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** Spreads the requests over the other work, and keeps them from crowding between two pieces of it. */
const PAUSE_MS = 5;

export const p95Of = (times) =>
  times.toSorted((first, second) => first - second)[Math.floor(times.length * 0.95)];
export const medianOf = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];
export const rounded = (value) => Number(value.toPrecision(3));

export function latencyClient(server) {
  const agent = new Agent({ keepAlive: true });

  /** The answer is dropped unread, since parsing one here would delay another that is being timed. */
  async function timeOf(path, body) {
    const text = JSON.stringify(body);
    const start = performance.now();
    const options = { method: 'POST', agent, headers: { 'content-type': 'application/json' } };
    const [response] = await once(request(server.url + path, options).end(text), 'response');
    await once(response.resume(), 'end');
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
    return performance.now() - start;
  }

  return {
    timeOf,
    async timesOf(path, bodies) {
      const times = [];
      for (const body of bodies) {
        times.push(await timeOf(path, body));
        await sleep(PAUSE_MS);
      }
      return times;
    },
    close: () => agent.destroy(),
  };
}
