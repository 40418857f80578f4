import { afterAll, beforeAll } from '@jest/globals';
import { clientAt, seededStore, startServer } from './product.ts';

/** The server that all files share. Its tests leave the catalog alone, and make no administrator. */
export const sharedServer = () => clientAt(process.env.TEST_SHARED_SERVER);

/** A server and a store for one file's tests. Its members are there once they run. */
export function useServer(env = {}) {
  const server = {};
  beforeAll(async () => {
    const store = await seededStore();
    Object.assign(server, await startServer(store, env), { store });
  });
  afterAll(async () => {
    await server.stop?.();
    await server.store?.remove();
  });
  return server;
}
