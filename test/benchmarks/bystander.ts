import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { example } from '../support/cases.ts';

const PAUSE_MS = 25;

// A thread of its own, so that making or reading a large body here does not count as the server's delay.
const PROGRAM = `
const { readFile } = require('node:fs/promises');
const { parentPort, workerData: { url, pid, body } } = require('node:worker_threads');
let seen = { longestWait: 0, megabytes: 0, failures: 0 };
let isAsked = false;
parentPort.on('message', () => (isAsked = true));
setInterval(async () => {
  const [, kilobytes = 0] = /VmRSS:\\s*(\\d+)/.exec(await readFile('/proc/' + pid + '/status', 'utf8').catch(String)) ?? [];
  seen.megabytes = Math.max(seen.megabytes, kilobytes / 1024);
}, ${PAUSE_MS});
(async () => {
  for (;;) {
    const [start, isLast] = [performance.now(), isAsked];
    const response = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body }).catch(() => undefined);
    await response?.arrayBuffer();
    if (response?.status !== 200) seen.failures++;
    seen.longestWait = Math.max(seen.longestWait, performance.now() - start);
    await new Promise((resume) => setTimeout(resume, ${PAUSE_MS}));
    if (!isLast) continue;
    parentPort.postMessage(seen);
    [seen, isAsked] = [{ longestWait: 0, megabytes: 0, failures: 0 }, false];
  }
})();`;

/** Another client, which sends one small check after another and watches the server's resident memory. Linux only. */
export function startBystander({ url, pid }) {
  const workerData = { url: `${url}/v1/checks`, pid, body: JSON.stringify(example('check-submersible')) };
  const thread = new Worker(PROGRAM, { eval: true, workerData, execArgv: [] });
  return {
    /** The longest wait in milliseconds and the most memory, since it was last asked. */
    async report() {
      thread.postMessage('report');
      const [seen] = await once(thread, 'message');
      if (seen.failures > 0) throw new Error(`${seen.failures} small checks failed.`);
      return seen;
    },
    stop: () => thread.terminate(),
  };
}
