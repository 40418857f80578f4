// `npm run try-install [-- git]`: installs the package into an empty folder, and uses it as the README says.
// The tarball is packed from this tree. A git URL gives what is committed.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFile } from '#seed';
import { example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { emptyStore, scratchFolder, startServer } from '../support/product.ts';

const scratch = scratchFolder();
// Windows users' folders often have spaces and accents.
const folder = join(scratch, 'Mes études');
const installed = (...path) => join(folder, 'node_modules', ...path);
// The variables of `npm run` would make the inner npm take this project for its own.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_)?prefix|package_|lifecycle_)/i.test(name),
  ),
);
const run = (line, cwd = folder) =>
  execSync(line, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: 1e8 });

function source() {
  if (process.argv[2] === 'git') return `git+${pathToFileURL(packageFile()).href}`;
  const [{ filename, size }] = JSON.parse(
    run(`npm pack --json --pack-destination "${scratch}"`, packageFile()),
  );
  console.log(`The tarball is ${(size / 2 ** 20).toFixed(1)} MB.`);
  return join(scratch, filename);
}

function tryCommands() {
  const examples = 'node_modules/wellwright/examples';
  // Between them, these load every package and file that is read late.
  for (const [line, words] of [
    [`design ${examples}/design-village.json --pdf proposal.pdf --xlsx bill.xlsx`, /Life-cycle/i],
    [`sweep ${examples}/sweep-engine-speed.json`, /Litres a year/],
    [`batch ${examples}/sites.csv --out answers.xlsx`, /rows|sites/],
    [`network size ${examples}/network-village.json`, /proven/i],
    [`schedule ${examples}/schedule-tariff.json`, /cost/i],
  ])
    assert.match(run(`npx --no wellwright ${line}`), words);
  assert.equal(readFileSync(join(folder, 'proposal.pdf'), 'latin1').slice(0, 5), '%PDF-');
}

async function tryServer() {
  const store = await emptyStore({ embedded: true });
  const { bin } = JSON.parse(readFileSync(installed('wellwright', 'package.json'), 'utf8'));
  const server = await startServer(store, {}, installed('wellwright', bin.wellwright));
  try {
    const [, script] = /src="\.(\/assets\/[^"]+)"/.exec((await server.get('/')).body);
    for (const path of [script, '/health', '/openapi.json', '/docs/swagger-ui-bundle.js'])
      assert.equal((await server.get(path)).status, 200, path);
    assert.equal((await server.post('/v1/designs', example('design-village'))).body.options.length, 10);
    assert.equal(
      (await finished(server.admin, await server.admin('POST', '/v1/batches', sheetOfSites(2)))).state,
      'completed',
    );
  } finally {
    await server.stop();
    await store.remove();
  }
}

function tryLibrary() {
  copyFileSync(packageFile('test', 'install', 'consumer.mts'), join(folder, 'consumer.mts'));
  const compiler = packageFile('node_modules', 'typescript', 'bin', 'tsc');
  run(`node "${compiler}" --strict --module nodenext --target es2023 consumer.mts 1>&2`);
  const { flow, refused, fileName, supply, verdicts } = JSON.parse(run('node consumer.mjs'));
  assert.deepEqual([flow.unit, supply], ['gpm', 'grid']);
  assert.match(fileName, /-proposal\.pdf$/);
  assert.deepEqual([refused, verdicts], [['borehole.staticLevel'], ['warn', 'pass']]);
}

try {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(`npm install --no-audit --no-fund --prefer-offline --loglevel=error "${source()}"`);
  assert.ok(!existsSync(installed('@prisma', 'engines')), "Prisma's native engine was installed.");
  tryCommands();
  await tryServer();
  tryLibrary();
  console.log('The command, the server and the typed library all work as installed.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
