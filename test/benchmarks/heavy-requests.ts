import { edited, example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import {
  formOf,
  longCombination,
  longDesign,
  longEngine,
  longPump,
  many,
  MB,
  noisyInp,
} from '../support/large-inputs.ts';
import { check, file, json } from '../support/stated-limits.ts';
import { pipeSheet } from '../support/supplier.ts';

const AS_JOB = { prefer: 'respond-async' };

const get = (path) => ['GET', path];
const put = (component) => ['PUT', `/v1/catalog/${component.key}`, Buffer.from(JSON.stringify(component))];
const manyFields = (value = 0) =>
  Object.fromEntries(many(170_000, (index) => [`k${index.toString(36)}`, value]));
const manyLists = () => ({ name: Array(690_000).fill([]) });
const cavityCheck = (changes) => json('/v1/checks', edited(example('check-progressive-cavity'), changes));
const selection = (name, candidates) =>
  json(`/v1/selections/${name}`, { ...example(`select-${name}`), candidates });

async function* largeBodies() {
  yield ['2 MB of empty lists: check', 422, json('/v1/checks', manyLists())];
  yield ['2 MB of empty lists: design', 422, json('/v1/designs', manyLists())];
  yield ['2 MB of empty lists: as a job', 202, json('/v1/designs', manyLists(), AS_JOB)];
  yield ['2 MB of unknown fields: check', 422, json('/v1/checks', manyFields())];
  yield ['2 MB of unknown fields: catalog', 422, put({ ...longPump(4), ...manyFields() })];
  yield ['2 MB of wrong currencies: check', 422, check({ 'economics.exchangeRates': manyFields() })];
  yield [
    '16 kB of wrong currencies: check',
    422,
    check({ 'economics.exchangeRates': Object.fromEntries(many(1800, (at) => [at, 0])) }),
  ];
  const unknownKeys = many(5000, (index) => `${'sp-8a-'.repeat(12)}${index}`);
  yield ['5,000 unknown keys: selection', 422, selection('submersibles', { submersibles: unknownKeys })];
  yield ['16 kB of empty candidates: selection', 422, selection('pipes', { pipes: Array(5000).fill(0) })];
  yield ['A form of 300,000 parts', 422, file('/v1/batches', ...formOf(many(300_000, () => ['file', ''])))];
}

async function* longRatings() {
  yield ['Check, 2,000-point engine', 200, cavityCheck({ 'equipment.engine': longEngine(2000) })];
  for (const [speeds, heads] of [
    [1000, 2],
    [2, 1000],
    [70, 2],
  ])
    yield [
      `Check, pump of ${speeds} speeds by ${heads} heads`,
      200,
      cavityCheck({ 'equipment.combination': longCombination(speeds, heads) }),
    ];
  const pumps = many(500, (index) => longPump(60, `pump-${index}`));
  yield ['Selection, 500 pumps of 60 points', 200, selection('submersibles', { submersibles: pumps })];
  const engines = many(15, (index) => longEngine(2000, `engine-${index}`));
  yield ['Selection, 15 engines of 2,000 points', 200, selection('engines', { engines })];
  const combinations = many(10, (index) => longCombination(1000, 2, `set-${index}`));
  yield ['Selection, 10 pumps of 1,000 speeds', 200, selection('progressive-cavity', { combinations })];
}

async function* largeAnswers(server) {
  yield ['Design with a long answer, compressed', 200, json('/v1/designs', longDesign())];
  const started = yield [
    'The same as a job, to its end',
    202,
    json('/v1/designs', longDesign(), AS_JOB),
    'completed',
  ];
  yield ['Reading that job', 200, get(started.headers.get('location'))];
  const project = `/v1/projects/${(await server.admin('POST', '/v1/projects', { name: 'Large' })).body.id}`;
  const save = (request) => json(`${project}/results`, { request });
  yield ['Saving that design', 413, save(longDesign())];
  const saved = yield ['Saving 20 of its options', 201, save({ ...longDesign(), limit: 20 })];
  const result = `${project}/results/${JSON.parse(saved.bytes).id}`;
  yield ['Reading it', 200, get(result)];
  yield ['Its bill', 200, get(`${result}/bill`)];
  yield ['Copying its project', 201, json(`${project}/copy`, { name: 'Copy' })];
  yield [
    'A 24 MB network as a job, to its end',
    202,
    file('/v1/networks', noisyInp(25 * MB), AS_JOB),
    'completed',
  ];
  yield ['Its sizing, to its end', 202, file('/v1/networks/sizings', noisyInp(25 * MB)), 'completed'];
}

async function* largeBatch(server) {
  // Rows that are refused take no time to answer, and are stored and written like any other.
  const refused = many(30_000, (index) => `Bad ${index},900,deep,1,1,90,150,400,12,0,30,25\n`).join('');
  const sheet = Buffer.concat([sheetOfSites(50), Buffer.from(refused)]);
  const { id } = await finished(server.admin, await server.admin('POST', '/v1/batches', sheet));
  yield ['Batch of 30,000: XLSX', 200, get(`/v1/jobs/${id}/file?format=xlsx`)];
  yield ['Batch of 30,000: a sorted page', 200, get(`/v1/jobs/${id}/rows?sort=capitalCost&limit=1000`)];
}

async function* largeCatalog() {
  yield ['Export of the seed, XLSX', 200, get('/v1/exports?format=xlsx')];
  const combination = longCombination(1000, 2);
  yield ['PUT of a pump of 1,000 speeds', 201, put(combination)];
  yield ['Its curves', 200, get(`/v1/catalog/${combination.key}/curves`)];
  yield ['A check by its key', 200, cavityCheck({ 'equipment.combination': combination.key })];
  yield ['A selection with it in the catalog', 200, selection('progressive-cavity')];
  yield ['Import of 10,000, applied', 200, file('/v1/imports?apply=true', pipeSheet('many', 10_000))];
  yield ['Then a page of the catalog', 200, get('/v1/catalog')];
  yield ['Then a page of 10,000', 200, get('/v1/catalog?limit=10000')];
  yield ['Then a selection of pipes', 200, json('/v1/selections/pipes', example('select-pipes'))];
  yield ['Then a PUT', 201, put(longPump(2000))];
  yield ['Then retiring it', 204, ['DELETE', '/v1/catalog/long-pump']];
  yield ['Then an export, XLSX', 200, get('/v1/exports?format=xlsx')];
  yield ['Then an export, JSON', 200, get('/v1/exports')];
  yield ['Then a backup', 200, get('/v1/backup')];
}

/**
 * Requests within the limits that give the main thread the most to do. Each yields `[name, status, request, state]`
 * and is given the answer; with a state, its job is awaited. The catalog comes last, since it stays large.
 */
export const HEAVY_REQUESTS = { largeBodies, longRatings, largeAnswers, largeBatch, largeCatalog };
