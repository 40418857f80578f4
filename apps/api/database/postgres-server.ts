import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { StartError } from '../settings.ts';
import type { Connection } from './connection.ts';
import { readDatabaseUrl, UNREADABLE_URL } from './database-url.ts';
import { PrismaClient } from './generated/client.ts';
import { Heartbeat } from './heartbeat.ts';
import { isLostConnection } from './lost-connection.ts';
import { suitableSchema } from './suitability.ts';

const CONNECT_TIMEOUT_MS = 5000;

/**
 * What the driver, Prisma and the locks take for granted, whatever the server, the database or the user has set.
 * The last frees the locks of a transaction whose connection was cut without the server hearing of it.
 */
const SESSION_SETTINGS = `SET TimeZone = 'UTC'; SET DateStyle = 'ISO, YMD'; SET IntervalStyle = 'postgres';
  SET bytea_output = 'hex'; SET standard_conforming_strings = on;
  SET default_transaction_isolation = 'read committed'; SET idle_in_transaction_session_timeout = '5min'`;

const HAS_NO_TLS = /does not support SSL/;

function refusalOf(error: unknown): StartError {
  const { message, code = '', path } = error as NodeJS.ErrnoException;
  if (code === 'ERR_INVALID_URL' || error instanceof URIError) return new StartError(UNREADABLE_URL);
  const remedies: [boolean, string][] = [
    [HAS_NO_TLS.test(message), 'Turn on ssl in the server, or write sslmode=prefer'],
    [code === 'ERR_TLS_CERT_ALTNAME_INVALID', "Write the host's name as its certificate has it"],
    [/CERT|SIGNATURE/.test(code), "Add sslrootcert=FILE, naming the certificate of the server's authority"],
    [path !== undefined, 'Check that file'],
    [/password/.test(message), 'Check the user and the password'],
    [code === '28000', "Check the user, the sslmode and the server's pg_hba.conf"],
    [code === '3D000', 'Create it, or name another'],
    [!(error instanceof pg.DatabaseError), 'Check the host and the port, and that the server is running'],
  ];
  const remedy = remedies.find(([applies]) => applies)?.[1] ?? "Ask the server's administrator";
  return new StartError(`Cannot connect to the database in DATABASE_URL: ${message || code}. ${remedy}.`);
}

async function inspect(connectionString: string, named?: string): Promise<string> {
  const client = new pg.Client({
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: 2 * CONNECT_TIMEOUT_MS,
  });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return await suitableSchema(client, named);
  } finally {
    await client.end();
  }
}

/** Finds the way in that the server accepts, with TLS or without, and the schema to use there. */
async function findWayIn(url: string): Promise<{ connectionString: string; schema: string }> {
  const { connectionStrings, schema } = readDatabaseUrl(url, process.env);
  const failures: Error[] = [];
  for (const connectionString of connectionStrings) {
    try {
      return { connectionString, schema: await inspect(connectionString, schema) };
    } catch (error) {
      if (error instanceof StartError) throw error;
      failures.push(error as Error);
      // A server that cannot be reached one way cannot be reached the other.
      if (/timeout/.test((error as Error).message)) break;
    }
  }
  // That one of the two ways is closed is seldom the reason.
  const telling = failures.find(({ message }) => !HAS_NO_TLS.test(message) && !/pg_hba/.test(message));
  throw refusalOf(telling ?? failures.at(-1));
}

/** Whatever else the server refuses while the tables are made is also for its administrator to mend. */
export function explainSetUpFailure(error: unknown): unknown {
  if (isLostConnection(error)) return refusalOf(error);
  if (!(error instanceof pg.DatabaseError)) return error;
  return new StartError(
    `Cannot set up the database in DATABASE_URL: ${error.message}. Use a user that owns Wellwright's tables, in a database or a ?schema= that holds no others.`,
  );
}

export async function connectToServer(url: string): Promise<Connection> {
  const { connectionString, schema } = await findWayIn(url);
  const heartbeat = new Heartbeat(connectionString);
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    stream: () => heartbeat.newSocket(),
    // These are statements, since poolers such as PgBouncer refuse most settings in a connection's first message.
    onConnect: (client) =>
      client.query(`${SESSION_SETTINGS}; SET search_path = ${pg.escapeIdentifier(schema)}`),
  });
  // An idle connection that the server drops is replaced on the next query. Unheard, it would end the process.
  pool.on('error', () => undefined);
  // So would one that is dropped between the queries of a transaction, whose next query fails instead.
  pool.on('connect', (client) => client.on('error', () => undefined));
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool, { schema }) });
  return {
    prisma,
    schema,
    execute: (sql, parameters) => pool.query(sql, parameters),
    async inTransaction(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        const result = await work({
          script: (sql) => client.query(sql),
          query: (sql, parameters) => client.query<never>(sql, parameters),
        });
        await client.query('COMMIT');
        return result;
      } finally {
        // Closing the connection rolls back whatever was not committed.
        client.release(true);
      }
    },
    close: () => heartbeat.stop(prisma.$disconnect().then(() => pool.end())),
  };
}
