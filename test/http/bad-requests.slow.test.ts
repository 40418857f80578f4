import { expect, test } from '@jest/globals';
import { problemSchema } from '#contracts';
import { diceFor } from '../support/dice.ts';
import { finished } from '../support/jobs.ts';
import { oddRequestsFor, operationsOf } from '../support/odd-operations.ts';
import { PASSWORD } from '../support/product.ts';
import { runs } from '../support/random-catalog.ts';
import { realThings, soundFiles } from '../support/real-things.ts';
import { useServer } from '../support/served.ts';

const { seed, numRuns: scale } = runs(1);

/** A password is hashed slowly on purpose, and little can be wrong with a request that takes nothing. */
function roundsFor({ path, requestBody, parameters = [] }) {
  if (!requestBody) return parameters.length > 0 ? 10 : 4;
  return /session|accounts/.test(path) ? 10 : 30;
}

const server = useServer({ WELLWRIGHT_TRUST_PROXY: '1' });

/** JSON has no NaN: it shows as a word in a sentence or a file, or as a quantity with no value. */
const NOT_A_NUMBER =
  /.{0,80}(\bNaN\b|\bInfinity\b|\bundefined\b|\[object Object\]|"value":null,"unit").{0,40}/;

function faultIn({ status, type, body, bytes }, sent) {
  if (status >= 500) return `status ${status}: ${body.detail}`;
  if (
    status >= 400 &&
    !(type.startsWith('application/problem+json') && problemSchema.safeParse(body).data?.status === status)
  )
    return `status ${status} is no problem: ${bytes.subarray(0, 200)}`;
  // A refusal may name the number that it was sent.
  const text =
    sent?.includes('1e999') && (status >= 400 || body.error)
      ? String(bytes).replaceAll('Infinity', '')
      : String(bytes);
  return /json|text/.test(type) ? NOT_A_NUMBER.exec(text)?.[0] : undefined;
}

/** A job is followed to its end, and then deleted. */
async function faultInJob(caller, started, sent) {
  const job = await finished(caller, started, 20);
  const address = started.headers.get('location');
  const answers = [
    await caller('GET', address),
    await caller('GET', `${address}/file`),
    await caller('DELETE', address),
  ];
  return job.error?.status >= 500
    ? `its job failed: ${job.error.detail}`
    : answers.map((answer) => faultIn(answer, sent)).find(Boolean);
}

async function callers() {
  await server.admin('POST', '/v1/accounts', { name: 'visitor', password: PASSWORD });
  let session = await server.newPlanner('planner');
  const planner = (...request) => session(...request);
  const owning = (name, send) => ({ name, send, things: realThings(server, send) });
  const administrator = owning('administrator', server.admin);
  return {
    administrator,
    planner: owning('planner', planner),
    anonymous: { ...administrator, name: 'anonymous', send: server.as({}) },
    async keepSignedIn() {
      if (!(await planner('GET', '/v1/session')).body.account)
        session = await server.newPlanner(`planner ${++this.lost}`);
    },
    lost: 0,
  };
}

test(
  'no operation gives a 500, a NaN or an error that is not a problem',
  async () => {
    const document = (await server.get('/openapi.json')).body;
    const requestFor = oddRequestsFor(document, await soundFiles(server));
    const everyone = await callers();
    const { administrator, planner, anonymous } = everyone;
    const [faults, neverAccepted, neverLetIn] = [[], [], []];
    let sent = 0;

    // What deletes comes last, so that things are seldom made again.
    const operations = operationsOf(document).sort(
      (first, second) => (first.method === 'DELETE') - (second.method === 'DELETE'),
    );
    for (const operation of operations) {
      const { method, path: route } = operation;
      const parameter = /\{(\w+)\}/.exec(route)?.[1];
      const statuses = [];
      for (let round = 0; round < scale * roundsFor(operation); round++) {
        const dice = diceFor(seed, method, route, round);
        const caller =
          [administrator, planner][round] ??
          dice.pick([administrator, administrator, administrator, planner, anonymous]);
        const things = await caller.things.valuesFor(parameter);
        const real = round < 2 ? things[0] : dice.pick(things);
        const { path, body, headers } = requestFor(operation, real, dice, round < 2);
        // An address of its own, so that earlier wrong passwords do not shut it out.
        const answer = await caller.send(method, path, body, {
          'x-forwarded-for': `2001:db8::${(sent++).toString(16)}`,
          ...headers,
        });
        const { cookie, authorization } = headers;
        const fault =
          faultIn(answer, body) ??
          (answer.status === 202 &&
            !cookie &&
            !authorization &&
            (await faultInJob(caller.send, answer, body)));
        if (fault)
          faults.push(
            `${method} ${path.slice(0, 300)} as ${caller.name}, round ${round}: ${fault}\n${JSON.stringify(headers).slice(0, 300)}\n${body?.includes(0) ? '(bytes)' : (body?.subarray(0, 2500) ?? '')}`,
          );
        statuses.push(answer.status);
        if (route.startsWith('/v1/session') && caller === planner) await everyone.keepSignedIn();
      }
      if (method === 'DELETE') for (const { things } of [administrator, planner]) things.forget(parameter);
      if (statuses.every((status) => [401, 403, 429].includes(status))) neverLetIn.push(`${method} ${route}`);
      if (statuses.every((status) => status >= 300)) neverAccepted.push(`${method} ${route}`);
    }

    expect(operations.length).toBeGreaterThan(70);
    expect(faults).toEqual([]);
    expect(neverLetIn).toEqual([]);
    // Set-up needs its token, and a new route may lack a sound body. More would mean that the requests have gone astray.
    expect(neverAccepted.slice(3)).toEqual([]);
  },
  900_000 * scale,
);
