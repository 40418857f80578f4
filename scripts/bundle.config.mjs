// Node takes longer to find and link some 600 small modules than a design takes, so the command is bundled.
import { pathToFileURL } from 'node:url';
import { defineConfig } from 'rolldown';

/** What every calculation loads. The other packages stay outside, since many read files that lie beside them. */
const BUNDLED =
  /^(commander|zod|js-quantities|jsonc-parser|fastest-levenshtein|csv-parse|d3-array|internmap)(\/|$)/;

/** Reading the seed's tables would be a seventh of a command's time, so the bundle holds what they give. */
const seedAsJson = {
  name: 'seed-as-json',
  async load(id) {
    if (!/[\\/]libs[\\/]seed[\\/]documents\.js$/.test(id)) return null;
    const { seedDocuments } = await import(pathToFileURL(id).href);
    return `export const seedDocuments = () => JSON.parse(${JSON.stringify(JSON.stringify(seedDocuments()))});`;
  },
};

export default defineConfig({
  plugins: [seedAsJson],
  input: {
    main: './scripts/command.mjs',
    worker: 'dist/apps/api/workers/worker.js',
    'command-worker': 'dist/apps/cli/command-worker.js',
  },
  platform: 'node',
  external: (id, _importer, isResolved) =>
    !isResolved && /^(@|[\w-]+(\/|$))/.test(id) && !/^dist\//.test(id) && !BUNDLED.test(id),
  resolve: { mainFields: ['module', 'main'] },
  // The libraries only define things, so a command loads only the modules that it uses.
  treeshake: { moduleSideEffects: (id) => !/[\\/]dist[\\/]libs[\\/]/.test(id) },
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    // A pool's worker is looked for beside the chunk that starts it.
    entryFileNames: ({ name }) => (name === 'main' ? 'apps/cli/main.js' : 'bundle/[name].js'),
    chunkFileNames: 'bundle/[name]-[hash].js',
    // NestJS names each operation after its controller.
    keepNames: true,
    comments: { annotation: false, jsdoc: false },
  },
});
