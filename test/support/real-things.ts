import { readFileSync } from 'node:fs';
import { packageFile, seedDocuments } from '#seed';
import { example } from './cases.ts';
import { finished, sheetOfSites } from './jobs.ts';
import { PLAIN_INP } from './networks.ts';
import { PASSWORD } from './product.ts';
import { localPump, pipeSheet } from './supplier.ts';
import { epwFile, NAIROBI, powerFile, pvgisFile } from './weather-files.ts';

const AS_JOB = { prefer: 'respond-async' };
const FILE = { 'content-type': 'application/octet-stream' };

const oneOfEachKind = () => [
  ...new Map(seedDocuments().map((document) => [document.kind, document])).values(),
];

const savable = () => [
  example('check-submersible'),
  { ...example('design-village'), limit: 1 },
  example('network-village'),
];

/** Sound bodies for the schemas that have no examples in the document. Any other is made from its schema alone. */
export const soundBodies = () => ({
  Component: [localPump(), ...oneOfEachKind()],
  NewResult: savable().map((request) => ({ name: 'Saved', request, formAddress: '#/check?a=1' })),
  Named: [{ name: 'Named' }],
  Copy: [{ key: 'a-copy', name: 'A copy' }],
  Revert: [{ revision: 1 }],
  SignIn: [{ name: 'visitor', password: PASSWORD }],
  SetUp: [{ token: 'wrong', name: 'first', password: PASSWORD }],
  NewAccount: [{ name: 'another', password: PASSWORD, role: 'planner' }],
  PasswordChange: [{ current: PASSWORD, password: PASSWORD }],
  BatchSettings: [example('batch-settings')],
});

/** Sound files, by a word in the path of the routes that read them. Any other route gets them all. */
export async function soundFiles({ admin }) {
  const fetched = (...paths) => Promise.all(paths.map(async (path) => (await admin('GET', path)).bytes));
  const exports = ['csv&kind=engine', 'xlsx&kind=pc-body', 'json&kind=generator', 'csv&kind=prices'];
  return {
    weather: [epwFile, pvgisFile, powerFile].map((write) => Buffer.from(write(NAIROBI))),
    batches: [
      sheetOfSites(2),
      readFileSync(packageFile('examples', 'sites.csv')),
      ...(await fetched('/v1/batches/template')),
    ],
    imports: [
      pipeSheet('odd', 3),
      ...(await fetched(...exports.map((query) => `/v1/exports?format=${query}`))),
    ],
    networks: [
      Buffer.from(PLAIN_INP),
      (await admin('POST', '/v1/reports/inp', example('check-submersible'))).bytes,
    ],
  };
}

/**
 * For each path parameter, something that gives real values for it, which `caller` owns. They are made once, and
 * again after `forget`, since a request may delete them.
 */
export function realThings(server, caller) {
  const made = async (...request) => {
    const { status, body } = await caller(...request);
    if (status >= 300) throw new Error(`${request[1]} gave ${JSON.stringify(body)}`);
    return body;
  };
  let accounts = 0;
  const makers = {
    async project() {
      const projectId = (await made('POST', '/v1/projects', { name: 'Real' })).id;
      const token = (await made('PUT', `/v1/projects/${projectId}/share`)).shareToken;
      const results = [];
      for (const request of savable())
        results.push(await made('POST', `/v1/projects/${projectId}/results`, { request }));
      return results.map(({ id }) => ({ projectId, token, resultId: id }));
    },
    async job() {
      const started = [
        await caller('POST', '/v1/batches', sheetOfSites(2), FILE),
        await caller('POST', '/v1/reports/bill', example('check-submersible'), AS_JOB),
        await caller('POST', '/v1/networks/sizings', example('network-village')),
        await caller('POST', '/v1/checks', {}, AS_JOB),
      ];
      for (const job of started) await finished(caller, job, 20);
      return [started[0], ...started].map(({ body }) => ({ jobId: body.id, row: '2' }));
    },
    async component() {
      // Copies, so that the seed stays as the examples need it.
      const own = soundBodies().Component.map((document) => ({ ...document, key: `own-${document.kind}` }));
      for (const document of own) await server.admin('PUT', `/v1/catalog/${document.key}`, document);
      return own.map(({ key, kind }) => ({ key, kind }));
    },
    key: async () => [{ keyId: (await made('POST', '/v1/keys', { name: 'Real' })).id }],
    async account() {
      const { body } = await server.admin('POST', '/v1/accounts', {
        name: `real ${accounts++}`,
        password: PASSWORD,
      });
      return [{ accountId: body.id ?? 'taken' }];
    },
  };
  const MAKER_OF = {
    projectId: 'project',
    token: 'project',
    jobId: 'job',
    key: 'component',
    keyId: 'key',
    accountId: 'account',
  };
  const kept = new Map();
  return {
    async valuesFor(parameter) {
      const maker = MAKER_OF[parameter];
      if (!maker) return [{}];
      if (!kept.has(maker)) kept.set(maker, await makers[maker]());
      return kept.get(maker);
    },
    forget: (parameter) => kept.delete(MAKER_OF[parameter]),
  };
}
