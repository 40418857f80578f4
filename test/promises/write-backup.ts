// `npx tsx test/promises/write-backup.ts NAME`: stores one of everything, and keeps the backup with what the server
// then answered. Run it once for each new migration or stored form, and never again for the same name.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { packageFile } from '#seed';
import { knownMigrations } from '../../dist/apps/api/database/migrate.js';
import { edited, example } from '../support/cases.ts';
import { printedOf } from '../support/printed.ts';
import { PASSWORD, withEmptyServer } from '../support/product.ts';
import { localPump } from '../support/supplier.ts';

const [name] = process.argv.slice(2);
if (!name) throw new Error('Give the backup a name.');

async function bodyOf(sent) {
  const { status, body } = await sent;
  if (status >= 300) throw new Error(JSON.stringify(body));
  return body;
}

await withEmptyServer(async (server) => {
  const { admin } = server;
  await bodyOf(admin('PUT', '/v1/catalog/local-pump', localPump()));
  await bodyOf(admin('PUT', '/v1/catalog/old-pump', localPump('old-pump')));
  await bodyOf(admin('DELETE', '/v1/catalog/old-pump'));
  await bodyOf(admin('POST', '/v1/accounts', { name: 'keeper', password: PASSWORD, role: 'administrator' }));
  const keeper = await server.signIn('keeper');
  const { key } = await bodyOf(keeper('POST', '/v1/keys', { name: 'script' }));
  const project = `/v1/projects/${(await bodyOf(keeper('POST', '/v1/projects', { name: 'Kédougou' }))).id}`;
  const { shareToken } = await bodyOf(keeper('PUT', `${project}/share`));
  const results = [];
  for (const request of [
    { ...example('design-village'), limit: 1 },
    { ...example('design-solar'), supplies: ['solar', 'generator'], limit: 1 },
    // Long enough to be stored packed.
    { ...example('design-village'), limit: 20 },
    example('check-progressive-cavity'),
    example('check-submersible'),
    { ...example('design-over-a-ridge'), limit: 1 },
    example('network-village'),
  ])
    results.push(
      `${project}/results/${(await bodyOf(keeper('POST', `${project}/results`, { request }))).id}`,
    );
  await bodyOf(keeper('PUT', '/v1/catalog/local-pump', edited(localPump(), { 'price.amount': 350 })));

  const answers = {};
  for (const path of [
    ...['accounts', 'keys', 'projects', `shared/${shareToken}`].map((part) => `/v1/${part}`),
    ...['local-pump', 'local-pump@1', 'local-pump/revisions', 'old-pump', 'sp-5a-17@1'].map(
      (part) => `/v1/catalog/${part}`,
    ),
    project,
    ...results.flatMap((result) => [result, `${result}?units=us`]),
  ])
    answers[path] = await bodyOf(keeper('GET', path));
  const printed = [];
  for (const result of results.filter((path) => answers[path].kind !== 'network'))
    for (const query of ['units=metric', 'units=us'])
      printed.push({ result, query, was: await printedOf((path) => keeper('GET', path), result, query) });
  const checksums = Object.fromEntries(knownMigrations().map(({ name, checksum }) => [name, checksum]));
  const write = (ending, content) =>
    writeFileSync(packageFile('test', 'fixtures', 'backups', name + ending), content, { flag: 'wx' });
  write('.backup', (await admin('GET', '/v1/backup')).bytes);
  write('.answers.json.gz', gzipSync(JSON.stringify({ key, results, checksums, answers, printed })));
});
