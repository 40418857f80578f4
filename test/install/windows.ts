// `npm run try-windows [-- FOLDER]`: builds and uses this tree with Node for Windows, under Wine.
// A folder that is given is kept, so that another run need not install or build again.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packageFile } from '#seed';
import { example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { ADMIN_KEY, clientAt, scratchFolder } from '../support/product.ts';
import { npmForWindows, windowsNode } from '../support/wine.ts';

const BIN = 'dist\\apps\\cli\\main.js';
const MOST_START_SECONDS = 600;

const kept = process.argv[2] && resolve(process.argv[2]);
const scratch = kept ?? scratchFolder();
// Windows users' folders often have spaces and accents.
const project = join(scratch, 'Mes études');
mkdirSync(project, { recursive: true });
const node = windowsNode(scratch);

async function run(args, settings, expectedStatus = 0) {
  const { status, output } = await node.start(args, project, settings).ended;
  assert.equal(status, expectedStatus, `${args.join(' ')} ended with ${status}:\n${output}`);
  return output;
}

async function serve(settings) {
  const { child, output, ended } = node.start([BIN, 'serve'], project, {
    PORT: '0',
    HOST: '127.0.0.1',
    WELLWRIGHT_ADMIN_KEY: ADMIN_KEY,
    WELLWRIGHT_RATE_LIMIT: '0',
    ...settings,
  });
  for (
    let seconds = 0;
    seconds < MOST_START_SECONDS && (child.exitCode ?? child.signalCode) === null;
    seconds++
  ) {
    const url = /serving on (http:[^\s,]+)/.exec(output())?.[1];
    if (url) return { ...clientAt(url), crash: () => (child.kill('SIGKILL'), ended) };
    await sleep(1000);
  }
  throw new Error(`The server did not start:\n${output()}`);
}

const projectsOn = async (server) =>
  (await server.admin('GET', '/v1/projects')).body.items.map(({ name }) => name).sort();

async function tryBuild() {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: packageFile(),
    encoding: 'utf8',
  });
  for (const file of listed.split('\0'))
    if (file && file !== 'node_modules' && existsSync(packageFile(file)))
      cpSync(packageFile(file), join(project, file));
  if (!existsSync(join(project, 'node_modules'))) npmForWindows(project, 'ci', '--include=dev');
  await run(['scripts\\build.mjs']);
}

async function tryCommands() {
  for (const [line, words] of [
    ['design examples\\design-village.json --pdf proposal.pdf --xlsx bill.xlsx', /Life-cycle/i],
    ['batch examples\\sites.csv --out answers.xlsx', /rows|sites/],
    ['network size examples\\network-village.json', /proven/i],
    ['schedule examples\\schedule-tariff.json', /cost/i],
  ])
    assert.match(await run([BIN, ...line.split(' ')]), words);
  assert.equal(readFileSync(join(project, 'proposal.pdf'), 'latin1').slice(0, 5), '%PDF-');
}

async function tryServing(server) {
  const [, script] = /src="\.(\/assets\/[^"]+)"/.exec((await server.get('/')).body);
  for (const path of [script, '/health', '/openapi.json', '/docs/swagger-ui-bundle.js'])
    assert.equal((await server.get(path)).status, 200, path);
  assert.equal((await server.post('/v1/designs', example('design-village'))).body.options.length, 10);
  const batch = await server.admin('POST', '/v1/batches', sheetOfSites(2));
  assert.equal((await finished(server.admin, batch)).state, 'completed');
}

/** Windows takes a folder's name in either case for the same folder. */
async function tryLock() {
  for (const folder of ['Données', 'DONNÉES'])
    assert.match(
      await run([BIN, 'serve'], { WELLWRIGHT_DATA_DIR: folder, PORT: '0' }, 2),
      /Another Wellwright/,
    );
}

async function tryCrash(server, settings) {
  const names = Array.from({ length: 20 }, (_, count) => `Ɗanɓatta ${count}`).sort();
  for (const name of names) assert.equal((await server.admin('POST', '/v1/projects', { name })).status, 201);
  await server.crash();
  await assert.rejects(server.get('/health'));
  const again = await serve(settings);
  assert.deepEqual(await projectsOn(again), names);
  return again;
}

async function tryBackup(server, settings) {
  const elsewhere = { WELLWRIGHT_DATA_DIR: 'Restored' };
  // The second replaces the first, as a nightly one does.
  for (let night = 0; night < 2; night++) await run([BIN, 'backup', 'office.backup'], settings);
  await run([BIN, 'restore', 'office.backup'], elsewhere);
  assert.deepEqual(await projectsOn(await serve(elsewhere)), await projectsOn(server));
}

async function step(name, work) {
  const result = await work();
  console.log(`${name}: passed.`);
  return result;
}

try {
  for (const folder of ['Données', 'Restored'])
    rmSync(join(project, folder), { recursive: true, force: true });
  console.log((await run(['-p', '`Node ${process.version} on ${process.platform}`'])).trim());
  await step('Building', tryBuild);
  const settings = { WELLWRIGHT_DATA_DIR: 'Données' };
  const server = await serve(settings);
  await step('Serving', () => tryServing(server));
  await step('The database lock', tryLock);
  const recovered = await step('A crash', () => tryCrash(server, settings));
  await step('A backup', () => tryBackup(recovered, settings));
  await step('Commands', tryCommands);
} finally {
  await node.close();
  if (!kept) rmSync(scratch, { recursive: true, force: true });
}
