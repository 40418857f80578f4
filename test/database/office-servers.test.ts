import 'reflect-metadata';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { Database } from '../../dist/apps/api/database/database.js';
import { StepQueue } from '../../dist/apps/api/jobs/step-queue.js';
import { readSettings, StartError } from '../../dist/apps/api/settings.js';
import { POSTGRES_BIN, startCluster } from '../support/cluster.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { emptyStore, startServer, wellwright } from '../support/product.ts';

const USES_TLS = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';
const NAME = 'Ɗanɓatta 水';
const ODD_PASSWORD = 'a/b#c?d@e f%g';

(POSTGRES_BIN ? describe : describe.skip)('PostgreSQL as offices set it up', () => {
  let cluster, plain, store;
  let [databases, tidyings] = [0, []];

  beforeAll(async () => {
    const access = [
      'host all guarded,sharp 127.0.0.1/32 scram-sha-256',
      'hostnossl all only_tls 127.0.0.1/32 reject',
      'hostssl all never_tls 127.0.0.1/32 reject',
    ];
    [cluster, plain, store] = await Promise.all([
      startCluster({ hasTls: true, access }),
      startCluster(),
      emptyStore({ embedded: true }),
    ]);
    await cluster.sql(
      'postgres',
      ...['clerk', 'only_tls', 'never_tls'].map((user) => `CREATE USER ${user}`),
      `CREATE USER guarded PASSWORD '${ODD_PASSWORD}'`,
      "CREATE USER sharp PASSWORD '12#é?b@c 5%'",
    );
  });

  afterEach(async () => {
    for (const tidy of tidyings.reverse()) await tidy();
    tidyings = [];
  });

  afterAll(() => Promise.all([cluster?.remove(), plain?.remove(), store.remove()]));

  async function newDatabase(options = '', ...statements) {
    const name = `office_${++databases}`;
    await cluster.sql('postgres', `CREATE DATABASE ${name} TEMPLATE template0 ${options}`);
    await cluster.sql(name, ...statements.map((statement) => statement.replace('$database', name)));
    return name;
  }

  /** As a server opens it, but without the wait for one. */
  async function open(url) {
    const settings = readSettings({ ...store.env, DATABASE_URL: url });
    const database = await Database.open(settings);
    tidyings.push(() => database.close());
    await new StepQueue(database, settings).onModuleInit();
    return database;
  }

  async function refusalOf(url) {
    const error = await open(url).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StartError);
    return error.message;
  }

  async function serve(env) {
    const server = await startServer(store, env);
    tidyings.push(server.stop);
    return server;
  }

  async function expectToKeepAName({ prisma }) {
    await prisma.component.create({ data: { key: NAME, kind: 'pipe' } });
    await prisma.componentRevision.create({ data: { key: NAME, revision: 1, document: { name: NAME } } });
    expect(await prisma.componentRevision.findMany()).toMatchObject([
      { key: NAME, document: { name: NAME } },
    ]);
  }

  test.each([
    "TimeZone = 'Africa/Nairobi'",
    "TimeZone = 'America/La_Paz'",
    "DateStyle = 'SQL, DMY'",
    "DateStyle = 'German'",
  ])('with %s a time is stored as it is, and a backup keeps it', async (setting) => {
    const moment = new Date('2020-05-04T03:02:01.000Z');
    const name = await newDatabase('', `ALTER DATABASE $database SET ${setting}`);
    const office = await open(cluster.urlOf(name));
    await office.prisma.component.create({ data: { key: 'pipe', kind: 'pipe' } });
    await office.prisma.componentRevision.create({
      data: { key: 'pipe', revision: 1, document: {}, createdAt: moment },
    });
    const seconds = 'SELECT extract(epoch FROM created_at)::int AS seconds FROM component_revision';
    expect(await cluster.sql(name, seconds)).toEqual([{ seconds: moment.getTime() / 1000 }]);
    const elsewhere = await open(cluster.urlOf(await newDatabase()));
    await elsewhere.restore(await office.backUp(), false);
    for (const { prisma } of [office, elsewhere])
      expect((await prisma.componentRevision.findFirst()).createdAt).toEqual(moment);
  });

  test('a user who does not own the database is told the grants, and those are enough', async () => {
    const name = await newDatabase('', 'REVOKE CREATE ON SCHEMA public FROM PUBLIC');
    const url = cluster.urlOf(name, 'clerk');
    const { status, stderr } = wellwright(['serve'], { env: { ...store.env, DATABASE_URL: url } });
    expect([status, stderr.trim().split('\n').length]).toEqual([2, 1]);
    await cluster.sql(name, /GRANT .*/.exec(stderr)[0]);
    await expectToKeepAName(await open(url));
  });

  test("another user's tables are named as the cause", async () => {
    const name = await newDatabase('OWNER clerk');
    await open(cluster.urlOf(name));
    expect(await refusalOf(cluster.urlOf(name, 'clerk'))).toContain('belong to "wellwright"');
  });

  test.each([
    ["ENCODING 'LATIN1'", 'SELECT 1', /is in LATIN1.*createdb --encoding=UTF8/],
    ["ENCODING 'WIN1252'", 'SELECT 1', /is in WIN1252.*createdb --encoding=UTF8/],
    ['', 'ALTER DATABASE $database SET default_transaction_read_only = on', /read-only.*primary/],
    ['', 'CREATE TABLE account (id int)', /"account" already exists.*\?schema=/],
  ])('a database that cannot serve is refused at the start: %s %s', async (options, statement, words) => {
    expect(await refusalOf(cluster.urlOf(await newDatabase(options, statement)))).toMatch(words);
  });

  test('SQL_ASCII keeps every name', async () => {
    await expectToKeepAName(await open(cluster.urlOf(await newDatabase("ENCODING 'SQL_ASCII'"))));
  });

  const homeIn = (name) =>
    cluster.sql(name, "SELECT schemaname AS schema FROM pg_tables WHERE tablename = 'component'");

  test("?schema= keeps a whole server apart from another program's tables and settings", async () => {
    const name = await newDatabase(
      'OWNER clerk',
      'CREATE TABLE account (id int); CREATE TABLE job (id int); CREATE TABLE _prisma_migrations (id int)',
      "ALTER DATABASE $database SET DateStyle = 'SQL, DMY'",
      "ALTER DATABASE $database SET IntervalStyle = 'iso_8601'",
      "ALTER DATABASE $database SET bytea_output = 'escape'",
      "ALTER DATABASE $database SET default_transaction_isolation = 'serializable'",
    );
    const url = `${cluster.urlOf(name, 'clerk')}?schema=Water%20Office&sslmode=require`;
    const server = await serve({ DATABASE_URL: url });
    const planner = await server.newPlanner('planner');
    expect((await planner('POST', '/v1/projects', { name: NAME })).body.name).toBe(NAME);
    const batch = await planner('POST', '/v1/batches', sheetOfSites(2));
    expect((await finished(planner, batch)).state).toBe('completed');
    const backup = (await server.admin('GET', '/v1/backup')).bytes;
    await server.stop();
    const database = await open(url);
    await database.restore(backup, true);
    expect(await database.prisma.project.findMany()).toMatchObject([{ name: NAME }]);
    expect(await homeIn(name)).toEqual([{ schema: 'Water Office' }]);
    expect(await cluster.sql(name, 'SELECT id FROM public.account')).toEqual([]);
  });

  test("a schema with the user's own name is used, as psql would use it", async () => {
    const name = await newDatabase('OWNER clerk', 'CREATE SCHEMA clerk AUTHORIZATION clerk');
    await expectToKeepAName(await open(cluster.urlOf(name, 'clerk')));
    expect(await homeIn(name)).toEqual([{ schema: 'clerk' }]);
  });

  test('?schema= never hides the tables that are in another', async () => {
    const name = await newDatabase();
    await open(cluster.urlOf(name));
    await expectToKeepAName(await open(`${cluster.urlOf(name)}?schema=water`));
    expect(await homeIn(name)).toEqual([{ schema: 'public' }]);
  });

  test('a database in LATIN1 that is in use already still opens', async () => {
    const name = await newDatabase();
    await open(cluster.urlOf(name));
    await cluster.sql(
      name,
      `UPDATE pg_database SET encoding = pg_char_to_encoding('LATIN1') WHERE datname = '${name}'`,
    );
    const database = await open(cluster.urlOf(name));
    expect((await database.execute('SHOW server_encoding')).rows).toEqual([{ server_encoding: 'LATIN1' }]);
  });

  const usesTls = async (url) => (await (await open(url)).execute(USES_TLS)).rows[0].ssl;

  test.each([
    ['clerk', '', true],
    ['clerk', 'sslmode=disable', false],
    ['clerk', 'sslmode=allow', false],
    ['only_tls', 'sslmode=allow', true],
    ['never_tls', 'sslmode=prefer', false],
    ['clerk', 'sslmode=require', true],
    ['clerk', 'sslmode=verify-ca&sslrootcert=$file', true],
    ['clerk', 'sslmode=verify-full&sslrootcert=$file&host=localhost', true],
  ])('%s with "%s" and a self-signed server uses TLS as psql does: %s', async (user, query, expected) => {
    const name = await newDatabase(`OWNER ${user}`);
    const url = `${cluster.urlOf(name, user)}?${query.replace('$file', cluster.certificate)}`;
    const psql = execFileSync(join(POSTGRES_BIN, 'psql'), ['-XAtc', USES_TLS, url], { encoding: 'utf8' });
    expect([await usesTls(url), psql.trim() === 't']).toEqual([expected, expected]);
  });

  test('a server without TLS is used unless TLS is required, and a Unix socket never needs it', async () => {
    expect(await usesTls(`${plain.url}?sslmode=prefer`)).toBe(false);
    expect(await refusalOf(`${plain.url}?sslmode=require`)).toContain('Turn on ssl');
    const socket = `host=${plain.socketFolder}&port=${plain.port}`;
    expect(await usesTls(`postgresql://wellwright@/postgres?${socket}&sslmode=require`)).toBe(false);
  });

  test.each([
    ['clerk', 'postgres?sslmode=verify-full', 'Add sslrootcert='],
    ['clerk', 'postgres?sslrootcert=system', 'Add sslrootcert='],
    ['clerk', 'postgres?sslmode=verify-ca', 'add sslrootcert='],
    ['clerk', 'postgres?sslmode=verify-full&sslrootcert=$file', 'as its certificate has it'],
    ['clerk', 'postgres?sslmode=require&sslrootcert=missing.crt', 'missing.crt'],
    ['clerk', 'postgres?sslmode=required', 'must be one of'],
    ['only_tls', 'postgres?sslmode=disable', 'pg_hba.conf'],
    ['clerk', 'missing', 'Create it'],
    ['guarded:wrong', 'postgres', 'Check the user and the password'],
    ['guarded', 'postgres', 'Check the user and the password'],
    ['localhost:1/b', 'postgres', '%2F'],
  ])('%s at %s is told what to change', async (login, rest, words) => {
    expect(await refusalOf(cluster.urlOf(rest.replace('$file', cluster.certificate), login))).toContain(
      words,
    );
  });

  test.each([
    ['guarded', encodeURIComponent(ODD_PASSWORD)],
    ['sharp', '12#é?b@c 5%'],
  ])('the password of %s may be written %s', async (user, password) => {
    await expectToKeepAName(
      await open(cluster.urlOf(await newDatabase(`OWNER ${user}`), `${user}:${password}`)),
    );
  });

  test("Compose's settings start a server whatever the password holds", async () => {
    const given = { POSTGRES_PASSWORD: ODD_PASSWORD, WELLWRIGHT_TRUST_PROXY: '1' };
    const [service] = readFileSync(packageFile('docker-compose.yml'), 'utf8').split('\n  worker:');
    const env = Object.fromEntries(
      [...service.matchAll(/^ {6}([A-Z_]+): (?:&\S+ )?(.*)$/gm)].map(([, name, value]) => [
        name,
        value.replace(/\$\{(\w+):-(.*?)\}/g, (_, variable, usual) => given[variable] ?? usual),
      ]),
    );
    expect(env.WELLWRIGHT_TRUST_PROXY).toBe('1');
    const name = await newDatabase('OWNER guarded');
    const url = env.DATABASE_URL.replace('//wellwright', '//guarded').replace(
      'database:5432/wellwright',
      `127.0.0.1:${cluster.port}/${name}`,
    );
    expect((await (await serve({ ...env, DATABASE_URL: url })).get('/health')).status).toBe(200);
  });
});
