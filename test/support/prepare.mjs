import { tsImport } from 'tsx/esm/api';

/** Seeds one store for tests to copy, and starts one server for those that change nothing that others read. */
export default async function prepare() {
  const { emptyStore, seededStore, startServer } = await tsImport('./product.ts', import.meta.url);
  const original = await emptyStore();
  await (await startServer(original)).stop();
  process.env.TEST_SEEDED_STORE = JSON.stringify({ dataDir: original.dataDir, name: original.name });

  const store = await seededStore();
  const server = await startServer(store);
  process.env.TEST_SHARED_SERVER = server.url;

  globalThis.clearAway = async () => {
    await server.stop();
    await Promise.all([store.remove(), original.remove()]);
  };
}
