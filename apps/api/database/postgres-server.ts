import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { StartError } from '../settings.ts';
import type { Connection } from './connection.ts';
import { PrismaClient } from './generated/client.ts';

const CONNECT_TIMEOUT_MS = 5000;

export async function connectToServer(connectionString: string): Promise<Connection> {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  });
  // An idle connection that the server drops is replaced on the next query. Unheard, it would end the process.
  pool.on('error', () => undefined);
  // So would one that is dropped between the queries of a transaction, whose next query fails instead.
  pool.on('connect', (client) => client.on('error', () => undefined));
  try {
    await pool.query('SELECT 1');
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartError(`Cannot connect to the database in DATABASE_URL: ${message || code}.`);
  }
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  return {
    prisma,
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
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
