import { beforeAll, expect, test } from '@jest/globals';
import { edited, example } from '../support/cases.ts';
import { useServer } from '../support/served.ts';
import { localPump } from '../support/supplier.ts';

const server = useServer();
let planner;

beforeAll(async () => {
  planner = await server.newPlanner('planner');
});

async function projectWith(name, request = example('check-submersible')) {
  const project = `/v1/projects/${(await planner('POST', '/v1/projects', { name })).body.id}`;
  const saved = (await planner('POST', `${project}/results`, { name: `${name} station`, request })).body;
  return { project, saved, result: `${project}/results/${saved.id}` };
}

test('projects are listed, searched, copied and deleted', async () => {
  const { project } = await projectWith("Kédougou's 100%");
  await projectWith('Elsewhere');
  const found = async (words) =>
    (await planner('GET', `/v1/projects?q=${encodeURIComponent(words)}`)).body.items.map(({ name }) => name);
  expect(await found('kedougou STATION')).toEqual(["Kédougou's 100%"]);
  const copy = (await planner('POST', `${project}/copy`, { name: 'Copy' })).body;
  await planner('DELETE', project);
  expect(await found('')).toEqual(['Copy', 'Elsewhere']);
  expect((await planner('GET', `/v1/projects/${copy.id}/results/${copy.results[0].id}`)).body.kind).toBe(
    'check',
  );
});

test('a link reads one project until it is revoked, and never comes back', async () => {
  const [{ project, saved }, another] = [await projectWith('Shared'), await projectWith('Private')];
  const link = `/v1/shared/${(await planner('PUT', `${project}/share`)).body.shareToken}`;
  expect((await server.get(`${link}/results/${saved.id}`)).body).toEqual(saved);
  expect((await server.get(`${link}/results/${another.saved.id}`)).status).toBe(404);
  await planner('DELETE', `${project}/share`);
  await planner('PUT', `${project}/share`);
  expect((await server.get(link)).status).toBe(404);
});

test('a saved result reads and prints the same after the catalog changes, and recalculating shows what differs', async () => {
  await server.admin('PUT', '/v1/catalog/local-pump', localPump());
  const { result, saved } = await projectWith('Kept', {
    ...example('design-village'),
    supplies: ['grid'],
    practice: 'least-cost',
    limit: 1,
  });
  const printed = (await planner('GET', `${result}/proposal`)).bytes;
  expect(saved.answer.options[0].result.components[0]).toMatchObject({ key: 'local-pump', revision: 1 });
  expect((await planner('GET', `${result}/recalculation`)).body.differences).toEqual([]);

  await server.admin(
    'PUT',
    '/v1/catalog/local-pump',
    edited(localPump(), { 'price.amount': 350, name: 'Renamed' }),
  );
  const { differences, answer } = (await planner('GET', `${result}/recalculation`)).body;
  expect(differences[0]).toEqual({ what: 'Local 1.5 kW', before: 'revision 1', after: 'revision 2' });
  expect(answer.options[0].result.billOfQuantities[0].amount).toBe(350);

  await server.admin(
    'PUT',
    '/v1/catalog/local-pump',
    edited(localPump(), { price: { amount: 52_000, currency: 'KES' } }),
  );
  expect((await planner('GET', `${result}/recalculation`)).body.errors).toMatchObject([
    { path: 'economics.exchangeRates.KES' },
  ]);
  expect(
    (await planner('GET', `${result}/recalculation?rates=KES:130`)).body.answer.options[0].result
      .billOfQuantities[0].amount,
  ).toBe(400);

  await server.admin('DELETE', '/v1/catalog/local-pump');
  expect((await planner('GET', `${result}/recalculation`)).body.differences[0].after).toBe('retired');
  expect((await planner('GET', result)).body).toEqual(saved);
  expect((await planner('GET', `${result}/proposal`)).bytes.equals(printed)).toBe(true);
});

test('a request that is refused is not saved, and its fault names the field', async () => {
  const { project } = await projectWith('Faulty');
  const request = edited(example('design-village'), { 'borehole.staticLevel': '3 kW' });
  expect((await planner('POST', `${project}/results`, { request })).body.errors).toMatchObject([
    { path: 'request.borehole.staticLevel' },
  ]);
  expect((await planner('GET', project)).body.results).toHaveLength(1);
});

test.each([
  ['simulation', 'simulation-breakdown'],
  ['schedule', 'schedule-engine'],
  ['schedule', 'schedule-tariff'],
])('a %s is saved as its own route answers it, in both units (%s)', async (kind, name) => {
  const { project } = await projectWith(name);
  // On a busy machine the usual time may end two searches at different places.
  const request = { ...example(name), ...(kind === 'schedule' && { seconds: 30 }) };
  const { id } = (await planner('POST', `${project}/results`, { kind, request })).body;
  const result = `${project}/results/${id}`;
  expect((await planner('GET', project)).body.results[0]).toMatchObject({ id, kind });
  for (const units of ['metric', 'us'])
    expect((await planner('GET', `${result}?units=${units}`)).body).toMatchObject({
      request,
      answer: (await planner('POST', `/v1/${kind}s?units=${units}`, request)).body,
    });
  expect((await planner('GET', `${result}/recalculation?rates=EUR:0.9`)).body.differences).toEqual([]);
  expect((await planner('GET', `${result}/proposal`)).body.errors[0].message).toBe(
    `A ${kind} has no proposal or bill.`,
  );
  const timetable = await planner('GET', `${result}/timetable`);
  expect([timetable.status, timetable.type.includes('pdf')]).toEqual(
    kind === 'schedule' ? [200, true] : [422, false],
  );
});

test.each([
  ['simulation', 'Pump: cost of that'],
  ['schedule', 'Cost'],
])('a saved %s shows what differs once its main is narrower', async (kind, what) => {
  const key = `${kind}-main`;
  const { revision, ...pipe } = (await server.get('/v1/catalog/pe100-63-pn10/entered')).body;
  await server.admin('PUT', `/v1/catalog/${key}`, { ...pipe, key });
  const { project } = await projectWith(kind);
  const check = edited(example('check-submersible'), { 'equipment.main': key });
  const saved = (await planner('POST', `${project}/results`, { kind, request: { check } })).body;
  await server.admin('PUT', `/v1/catalog/${key}`, { ...pipe, key, internalDiameter: '45 mm' });
  const result = `${project}/results/${saved.id}`;
  expect((await planner('GET', `${result}/recalculation`)).body.differences).toContainEqual(
    expect.objectContaining({ what }),
  );
  expect((await planner('GET', result)).body).toEqual(saved);
});

test.each([
  ['kind', { request: { check: example('check-submersible') } }],
  ['kind', { kind: 'design', request: example('check-submersible') }],
  [
    'request.duration',
    { kind: 'simulation', request: { check: example('check-submersible'), duration: '3 kW' } },
  ],
  ['formAddress', { request: example('check-submersible'), formAddress: '#/account?' }],
])('a result is refused at %s (%#)', async (path, body) => {
  const { project } = await projectWith('Refusing');
  expect((await planner('POST', `${project}/results`, body)).body.errors).toMatchObject([{ path }]);
});
