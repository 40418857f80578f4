import { writeWorkbook } from '#formats';
import { inflatingWorkbook, sprawlingWorkbook } from './bombs.ts';
import { edited, example } from './cases.ts';
import {
  branchingInp,
  branchingTables,
  formOf,
  inlinePipes,
  longProfile,
  longPump,
  many,
  MB,
  padded,
  sitesSheet,
  sitesWorkbook,
  weatherOfLines,
} from './large-inputs.ts';
import { PLAIN_INP } from './networks.ts';
import { pipeSheet } from './supplier.ts';

const FILE = { 'content-type': 'application/octet-stream' };

export const json = (path, body, headers) => ['POST', path, Buffer.from(JSON.stringify(body)), headers];
export const file = (path, content, headers) => ['POST', path, Buffer.from(content), { ...FILE, ...headers }];

const changed = (path, name) => (changes) => json(path, edited(example(name), changes));
export const check = changed('/v1/checks', 'check-submersible');
const design = changed('/v1/designs', 'design-village');
const sweep = changed('/v1/sweeps', 'sweep-engine-speed');
const risk = changed('/v1/risks', 'risk-water-level');
const sizing = changed('/v1/networks/sizings', 'network-village');
const pipeline = changed('/v1/pipelines', 'pipeline-spring');
const simulation = changed('/v1/simulations', 'simulation-breakdown');
const schedule = (changes) => changed('/v1/schedules', 'schedule-tariff')({ seconds: 1, ...changes });

const levels = (steps) => ({ input: 'borehole.staticLevel', from: '20 m', to: '30 m', steps });
const grid = (rows) => [levels(rows / 10), { input: 'delivery.rise', from: '5 m', to: '15 m', steps: 10 }];
const formula = (text) => sweep({ formulas: [{ formula: text }] });
const pumpOfSpeeds = (count) => ({
  speeds: many(count, (index) => ({ flow: `${700 + index} m3/h`, power: `${700 + 2 * index} kW` })),
});
const workbookOfSpaces = (megabytes, pictureBytes) =>
  file('/v1/batches/preview', sitesWorkbook('<!---->'.padEnd(1024).repeat(megabytes * 1024), pictureBytes));

/**
 * `request` makes one of a given size, as the arguments of `server.admin`, and `farRequest` the one far above where
 * that would take too long. At `within` it is answered with `accepted`, and at `far` refused with `refused` and `says`.
 */
const limit = (name, [within, far], says, request, more = {}) => ({
  name,
  within: { size: within, request: () => request(within), status: more.accepted ?? 200 },
  above: { size: far, request: more.farRequest ?? (() => request(far)), status: more.refused ?? 413, says },
  isSlowWithin: more.isSlow ?? false,
});

const isSlow = true;

/** Every limit in the docs that one request can reach. */
export const STATED_LIMITS = [
  limit('JSON body, MB', [2, 60], 'larger than 2 MB', (size) => [
    'POST',
    '/v1/checks',
    padded(JSON.stringify(example('check-submersible')), size * MB),
  ]),
  limit(
    'Body of a name or a password, kB',
    [64, 2000],
    'larger than 64 kB',
    (size) => ['POST', '/v1/projects', padded('{"name":"Padded"}', size * 1024)],
    { accepted: 201 },
  ),
  limit('Upload, MB', [25, 60], 'larger than 25 MB', (size) =>
    file('/v1/networks', padded(PLAIN_INP, size * MB, `;${'x'.repeat(98)}\n`)),
  ),
  limit(
    'Upload in a form, MB',
    [25, 60],
    'larger than',
    (size) =>
      file('/v1/networks', ...formOf([['file', padded(PLAIN_INP, size * MB, `;${'x'.repeat(98)}\n`)]])),
    { isSlow },
  ),
  limit('Workbook unpacked, MB', [245, 4000], 'more than 250 MB', (size) => workbookOfSpaces(size, 2 * MB), {
    isSlow,
    farRequest: () => file('/v1/batches', inflatingWorkbook(4000)),
  }),
  limit(
    'Workbook unpacked, times its size',
    [140, 1000],
    '150 times its size',
    (times) => workbookOfSpaces(10, Math.round((10 * MB) / times) - 25_000),
    { farRequest: () => file('/v1/batches', inflatingWorkbook(200)) },
  ),
  limit(
    'Workbook, cells reached',
    [2e7, 2 ** 34],
    'Delete any stray cells',
    // Column GR is the 200th.
    () => file('/v1/batches/preview', sitesWorkbook('<row r="100000"><c r="GR100000"><v>1</v></c></row>')),
    { isSlow, farRequest: () => file('/v1/imports', sprawlingWorkbook()) },
  ),
  limit('Workbook, characters in a cell', [32_767, 5_000_000], 'longer than any cell', (length) =>
    file(
      '/v1/batches/preview',
      sitesWorkbook(`<row r="3"><c r="A3" t="str"><v>${'x'.repeat(length)}</v></c></row>`),
    ),
  ),
  limit(
    'Import, components',
    [10_000, 50_000],
    'the limit is 10000',
    (count) => file('/v1/imports', pipeSheet('many', count)),
    { isSlow },
  ),
  limit(
    'Batch, rows',
    [100_000, 1_000_000],
    'more than 100000 rows',
    (rows) => file('/v1/batches', sitesSheet(rows)),
    { accepted: 202, isSlow },
  ),
  limit('Batch, columns', [250, 16_000], 'more than 250 columns', (columns) =>
    file('/v1/batches/preview', sitesSheet(10, columns)),
  ),
  limit(
    'Weather file, MB',
    [25, 60],
    'larger than 25 MB',
    (size) => file('/v1/weather', padded(weatherOfLines(10_000), size * MB, `${' '.repeat(999)}\n`)),
    { isSlow },
  ),
  limit('Weather file, lines', [500_000, 20_000_000], 'more than 500000 lines', (lines) =>
    file('/v1/weather', weatherOfLines(lines)),
  ),
  limit('Rating, points', [2000, 30_000], 'the limit is 2000', (points) =>
    check({ 'equipment.pump': longPump(points) }),
  ),
  limit('Profile, points', [2000, 30_000], 'the limit is 2000', (points) =>
    check({ 'delivery.profile': longProfile(points) }),
  ),
  limit('Inline candidates', [500, 8000], 'the limit is 500', (count) =>
    json('/v1/selections/pipes', { ...example('select-pipes'), candidates: { pipes: inlinePipes(count) } }),
  ),
  limit('Tests', [100, 30_000], 'the limit is 100', (count) =>
    check({
      'borehole.tests': many(count, (at) => ({ flow: `${100 + at} L/min`, drawdown: `${100 + at} in` })),
    }),
  ),
  limit('Fittings', [100, 100_000], 'the limit is 100', (count) =>
    check({ 'delivery.fittings': Array(count).fill({ k: 0.1 }) }),
  ),
  limit('Pulleys', [100, 100_000], 'the limit is 100', (count) =>
    design({ supplies: ['engine'], 'parameters.pulleys': many(count, (index) => `${150 + 3 * index} mm`) }),
  ),
  limit(
    'Pumps in parallel',
    [20, 1e6],
    'at most 20',
    (count) => check({ 'equipment.pumpsInParallel': count }),
    {
      refused: 422,
    },
  ),
  limit('Design, options', [500, 1e6], 'at most 500', (count) => design({ limit: count }), { refused: 422 }),
  limit(
    "Design's search, pipes that are all alike",
    [100, 500],
    'too many arrangements',
    (count) => design({ 'candidates.pipes': inlinePipes(count) }),
    { isSlow },
  ),
  limit('Sweep, rows', [2500, 25_000], 'is 2500', (rows) => sweep({ vary: grid(rows) }), { isSlow }),
  limit(
    'Solar sweep, rows',
    [250, 25_000],
    'is 250',
    (rows) => json('/v1/sweeps', { check: example('check-solar'), vary: grid(rows) }),
    { isSlow },
  ),
  limit(
    'Sweep of a 100 kB check, rows',
    [100, 25_000],
    'the limit for this check',
    (rows) => sweep({ 'check.delivery.profile': longProfile(2000), vary: grid(rows) }),
    { isSlow },
  ),
  limit('Risk, runs', [10_000, 1e9], 'at most 10000', (runs) => risk({ runs }), { refused: 422, isSlow }),
  limit(
    'Solar risk, runs',
    [1000, 10_000],
    'is 1000',
    (runs) => risk({ check: example('check-solar'), runs }),
    {
      isSlow,
    },
  ),
  limit('Formulas', [10, 10_000], 'the limit is 10', (count) =>
    sweep({ formulas: many(count, (index) => ({ formula: `flow * ${index}` })) }),
  ),
  limit(
    'Formula, characters',
    [200, 1e6],
    'at most 200 characters',
    (length) => formula(`flow${' '.repeat(length - 6)}+1`),
    {
      refused: 422,
    },
  ),
  limit(
    'Formula, depth',
    [20, 95],
    'more than 20 deep',
    (depth) => formula(`${'('.repeat(depth - 1)}flow${')'.repeat(depth - 1)}`),
    { refused: 422 },
  ),
  limit(
    'Network, links',
    [50_000, 400_000],
    'the limit is 50000',
    (links) => file('/v1/networks', branchingInp(links)),
    {
      isSlow,
    },
  ),
  limit(
    'Network as CSV, links',
    [50_000, 400_000],
    'the limit is 50000',
    (links) => {
      const { nodes, pipes } = branchingTables(links);
      return file(
        '/v1/networks',
        JSON.stringify({ tables: { nodes: nodes.join('\n'), pipes: pipes.join('\n') } }),
      );
    },
    { isSlow },
  ),
  limit(
    'Network as a workbook, links',
    [50_000, 150_000],
    'the limit is 50000',
    (links) =>
      file(
        '/v1/networks',
        writeWorkbook(Object.entries(branchingTables(links)).map(([name, rows]) => ({ name, rows }))),
      ),
    { isSlow },
  ),
  limit('Network, days', [366, 100_000], 'more than a year', (days) =>
    file('/v1/networks', PLAIN_INP.replace('[END]', `[TIMES]\nDuration ${24 * days}:00`)),
  ),
  limit('Pipeline, elements', [200, 30_000], 'the limit is 200', (count) =>
    pipeline({ elements: Array(count).fill({ type: 'pipe', length: '12 m', pipe: 'pe100-40-pn10' }) }),
  ),
  limit(
    'Sizing, sizes',
    [200, 30_000],
    'the limit is 200',
    (count) =>
      sizing({ 'sizing.sizes': many(count, (at) => ({ diameter: `${20 + at} mm`, pricePerMetre: 1 + at })) }),
    { accepted: 202 },
  ),
  limit(
    'Sizing, seconds',
    [540, 86_400],
    'allows 540 s',
    (seconds) => sizing({ 'sizing.seconds': seconds }),
    {
      accepted: 202,
    },
  ),
  limit('Simulation, days', [366, 100_000], 'duration', (days) => simulation({ duration: `${days} days` }), {
    refused: 422,
    isSlow,
  }),
  limit(
    'Simulation, steps',
    [950_000, 30_000_000],
    'more than 1000000 steps',
    (steps) => simulation({ duration: `${steps} s`, step: '1 s' }),
    { isSlow },
  ),
  limit(
    'Simulation, readings',
    [950_000, 30_000_000],
    'more than 1000000 steps',
    (readings) => simulation({ duration: `${readings} s`, 'control.sampleTime': '1 s' }),
    { isSlow },
  ),
  limit('Simulation, rows', [10_000, 500_000], 'more than 10000 rows', (rows) =>
    simulation({ duration: `${rows} min`, reportStep: '1 min' }),
  ),
  limit('Simulation, faults', [100, 30_000], 'the limit is 100', (count) =>
    simulation({
      faults: many(count, (hour) => ({ type: 'outage', start: `${hour} h`, end: `${hour}.2 h` })),
    }),
  ),
  limit('Schedule, days', [14, 10_000], 'duration', (days) => schedule({ duration: `${days} days` }), {
    refused: 422,
  }),
  limit('Schedule, steps', [672, 4032], 'may have 672 steps', (steps) =>
    schedule({ duration: '14 days', step: `${(14 * 24 * 60) / steps} min`, tariff: 1, demand: ['300 m3/h'] }),
  ),
  limit('Schedule, pumps', [8, 10_000], 'the limit is 8', (count) =>
    schedule({ pumps: Array(count).fill(pumpOfSpeeds(1)) }),
  ),
  limit('Schedule, speeds', [5, 10_000], 'the limit is 5', (count) =>
    schedule({ pumps: [pumpOfSpeeds(count)] }),
  ),
  limit('Schedule, tanks', [6, 10_000], 'the limit is 6', (count) =>
    schedule({
      tank: undefined,
      demand: undefined,
      tanks: many(count, (index) => ({ id: `T${index}`, maxVolume: '2000 m3', demand: ['100 m3/h'] })),
      pumps: many(6, (index) => ({ ...pumpOfSpeeds(1), to: `T${index}` })),
    }),
  ),
  limit(
    'Schedule, steps times speeds',
    [6000, 13_440],
    'may come to 6000',
    (choices) => schedule({ duration: `${choices / 40} h`, pumps: Array(8).fill(pumpOfSpeeds(5)) }),
    { isSlow },
  ),
  limit('Schedule, rolling plans', [100, 336], 'more than 100 plans', (plans) =>
    schedule({ duration: `${plans} h`, rolling: { every: '1 h' } }),
  ),
  limit('Schedule, seconds', [30, 1e6], 'seconds', (seconds) => schedule({ seconds }), { refused: 422 }),
];

/** Sends a request that was made for `server.admin`, and cancels any job that it starts. */
export async function sendAndCancel(caller, request) {
  const answer = await caller(...request);
  if (answer.status === 202) await caller('DELETE', answer.headers.get('location'));
  return answer;
}
