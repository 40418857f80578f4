import pg from 'pg';
import { log } from '../log.ts';
import { StartError } from '../settings.ts';
import { knownMigrations, tablesOf } from './migrate.ts';

interface Facts {
  readonly user: string;
  readonly database: string;
  readonly encoding: string;
  readonly isReadOnly: boolean;
  readonly mayCreateSchemas: boolean;
  readonly hasQueue: boolean;
  readonly usualSchema: string | null;
  /** The schemas that hold Wellwright's tables. */
  readonly homes: string[];
}

const FACTS = `SELECT current_user AS "user", current_database() AS database,
  current_setting('server_encoding') AS encoding,
  current_setting('transaction_read_only')::boolean AS "isReadOnly",
  has_database_privilege(current_database(), 'CREATE') AS "mayCreateSchemas",
  EXISTS (SELECT FROM pg_tables WHERE schemaname = 'pgboss') AS "hasQueue",
  current_schema() AS "usualSchema",
  ARRAY(SELECT nspname::text FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE relname = 'component_revision' AND relkind = 'r' ORDER BY pg_table_is_visible(pg_class.oid) DESC) AS homes`;

const SCHEMA_RIGHTS = `SELECT has_schema_privilege(oid, 'USAGE') AND has_schema_privilege(oid, 'CREATE') AS "mayCreate"
  FROM pg_namespace WHERE nspname = $1`;

const CLOSED_TABLE = `SELECT pg_get_userbyid(relowner) AS owner
  FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
  WHERE relkind = 'r' AND (nspname = $1 AND relname = ANY($2) OR nspname = 'pgboss' AND relname IN ('version', 'queue'))
    AND NOT has_table_privilege(pg_class.oid, 'SELECT')
  LIMIT 1`;

/** SQL_ASCII converts nothing, so it gives back the UTF-8 that it was given. */
const ENCODINGS = ['UTF8', 'SQL_ASCII'];

const quoted = pg.escapeIdentifier;

async function checkRights(client: pg.Client, facts: Facts, schema: string): Promise<void> {
  const [user, database] = [quoted(facts.user), quoted(facts.database)];
  const tables = tablesOf(knownMigrations());
  const closed = (await client.query<{ owner: string }>(CLOSED_TABLE, [schema, tables])).rows.at(0);
  if (closed)
    throw new StartError(
      `Wellwright's tables in the database ${database} belong to ${quoted(closed.owner)}, so put that user in DATABASE_URL, or have an administrator make ${user} their owner.`,
    );
  const rights = (await client.query<{ mayCreate: boolean }>(SCHEMA_RIGHTS, [schema])).rows.at(0);
  const grants = [
    !facts.mayCreateSchemas && !(facts.hasQueue && rights) && `CREATE ON DATABASE ${database}`,
    rights && !rights.mayCreate && `USAGE, CREATE ON SCHEMA ${quoted(schema)}`,
  ].flatMap((right) => (right ? `GRANT ${right} TO ${user};` : []));
  if (grants.length > 0)
    throw new StartError(
      `The user ${user} may not create Wellwright's tables, so have the owner of the database ${database} run this in it: ${grants.join(' ')}`,
    );
}

/** Gives the schema for Wellwright's tables, or refuses a database that would fail later, saying what to change. */
export async function suitableSchema(client: pg.Client, named?: string): Promise<string> {
  const [facts] = (await client.query<Facts>(FACTS)).rows;
  const database = quoted(facts.database);
  const home = facts.homes.at(0);
  if (!ENCODINGS.includes(facts.encoding)) {
    const advice = `The database ${database} is in ${facts.encoding}, which cannot hold every name, so make one with "createdb --encoding=UTF8 --locale=C --template=template0 NAME", move any data there with pg_dump, and name it in DATABASE_URL.`;
    // One that is in use must go on opening.
    if (!home) throw new StartError(advice);
    log.warn(advice);
  }
  if (facts.isReadOnly)
    throw new StartError(
      `The database ${database} is read-only, so name the primary server in DATABASE_URL, or turn off default_transaction_read_only.`,
    );
  // Two installations would take each other's jobs, since a database has one queue.
  const isElsewhere = named && home && !facts.homes.includes(named);
  if (isElsewhere)
    log.warn(
      `The database ${database} already has Wellwright's tables in the schema ${quoted(home)}, which is used. Write schema=${encodeURIComponent(home)} in DATABASE_URL, or name another database.`,
    );
  const schema = (isElsewhere ? home : named) ?? home ?? facts.usualSchema ?? 'public';
  await checkRights(client, facts, schema);
  return schema;
}
